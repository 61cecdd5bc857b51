import { commands, type ExtensionContext, window, workspace } from 'vscode';
import { Server } from './server.js';

let server: Server | undefined;

export function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel('Tagsmith', { log: true });
  const started = new Server(context.asAbsolutePath('server/dist/tagsmith.cjs'), log);
  const restart = (): Promise<void> => started.restart();
  server = started;
  // The server learns the trust, the folders and the settings only when it starts.
  context.subscriptions.push(
    log,
    commands.registerCommand('tagsmith.restart', restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('tagsmith') && restart()),
  );
  return restart();
}

export function deactivate(): Promise<void> | undefined {
  return server?.stop();
}
