import { type LogOutputChannel, workspace } from 'vscode';
import { type Executable, LanguageClient } from 'vscode-languageclient/node';

/** Runs `tagsmith lsp`, one process at a time. */
export class Server {
  private client: LanguageClient | undefined = undefined;
  private lastChange: Promise<void> = Promise.resolve();

  constructor(
    private readonly script: string,
    private readonly log: LogOutputChannel,
  ) {}

  restart(): Promise<void> {
    void this.stop();
    return this.inTurn(() => {
      this.client = this.newClient();
      return this.client.start();
    });
  }

  stop(): Promise<void> {
    return this.inTurn(async () => {
      const { client } = this;
      this.client = undefined;
      await client?.dispose();
    });
  }

  private inTurn(change: () => Promise<void>): Promise<void> {
    this.lastChange = this.lastChange.then(change).catch((error) => this.log.error(error));
    return this.lastChange;
  }

  private newClient(): LanguageClient {
    const executable: Executable = {
      command: process.execPath,
      args: [this.script, 'lsp', ...(workspace.isTrusted ? [] : ['--options=NONE'])],
      // On the desktop that is Electron. The server's own children inherit the variable that makes it act as Node.
      options: { env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } },
    };
    const settings = workspace.getConfiguration('tagsmith');
    return new LanguageClient('tagsmith', 'Tagsmith', executable, {
      // The server tells the languages, many of which VS Code takes for plain text.
      documentSelector: [{ scheme: 'file' }],
      initializationOptions: {
        languages: settings.get('languages'),
        excludedLanguages: settings.get('excludedLanguages'),
      },
      outputChannel: this.log,
    });
  }
}
