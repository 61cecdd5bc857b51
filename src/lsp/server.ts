import fs from 'node:fs';
import type {
  InitializeParams,
  ServerCapabilities,
  TextDocumentIdentifier,
  WorkDoneProgressServerReporter,
} from 'vscode-languageserver';
import type { Connection } from 'vscode-languageserver/node';
import { PRODUCT } from '../product.js';
import { native, statOf, workingFolder } from '../system/files.js';
import { lazyModule } from '../system/lazy.js';
import { type ByteString, decodeUtf8, encodeUtf8 } from '../tags/byte-string.js';
import { MAX_FILE_SIZE } from '../tags/limits.js';
import type { Document } from './document.js';
import { completion, definition, hover, references, workspaceSymbols } from './features.js';
import { outlineOf } from './outline.js';
import { pathOf } from './positions.js';
import { type Project, Workspace } from './workspace.js';

const protocol = lazyModule<typeof import('vscode-languageserver/node')>('vscode-languageserver/node');

export interface IndexListener {
  progress(done: number, total: number): void;
  finished(): void;
  warn(message: ByteString, isSerious: boolean): void;
}

export interface IndexedProject extends Project {
  /** Builds the index and keeps it current. */
  start(listener: IndexListener): void;
  /** In case the index cannot watch the files itself. */
  saved(): void;
}

const FULL_TEXT = 1;
const CAPABILITIES: ServerCapabilities = {
  positionEncoding: 'utf-16',
  textDocumentSync: { openClose: true, change: FULL_TEXT, save: true },
  definitionProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  completionProvider: {},
  hoverProvider: true,
  referencesProvider: true,
};

function rootsOf({ workspaceFolders, rootUri, rootPath }: InitializeParams): ByteString[] {
  const uris = workspaceFolders?.length ? workspaceFolders.map(({ uri }) => uri) : rootUri ? [rootUri] : [];
  const roots = uris.length > 0 ? uris.map(pathOf) : rootPath ? [encodeUtf8(rootPath)] : [];
  return roots.filter((root) => statOf(root)?.isDirectory());
}

class Server {
  private projects: IndexedProject[] = [];
  private workspaces: Workspace[] = [];

  constructor(
    private readonly connection: Connection,
    private readonly open: (root: ByteString) => IndexedProject,
  ) {}

  listen(): void {
    const { connection } = this;
    connection.onInitialize((params) => {
      this.projects = rootsOf(params).map(this.open);
      // Without a folder, only the open documents are known. The current one might be the whole home folder.
      const rootless = (): Project => ({ ...this.open(workingFolder()), tagsFile: '', references: async () => '' });
      this.workspaces = (this.projects.length > 0 ? this.projects : [rootless()]).map(
        (project) => new Workspace(project),
      );
      return { capabilities: CAPABILITIES, serverInfo: { name: PRODUCT.name, version: PRODUCT.version } };
    });
    connection.onInitialized(() => {
      for (const project of this.projects) this.index(project);
    });
    connection.onDidOpenTextDocument(({ textDocument: { uri, text } }) => this.remember(uri, text));
    connection.onDidChangeTextDocument(({ textDocument: { uri }, contentChanges }) => {
      for (const { text } of contentChanges.slice(-1)) this.remember(uri, text);
    });
    connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
      this.workspaceOf(uri).documents.delete(pathOf(uri));
    });
    connection.onDidSaveTextDocument(() => {
      for (const project of this.projects) project.saved();
    });
    connection.onDefinition(({ textDocument, position }) => definition(...this.about(textDocument), position));
    connection.onHover(({ textDocument, position }) => hover(...this.about(textDocument), position));
    connection.onCompletion(({ textDocument, position }) => completion(...this.about(textDocument), position));
    connection.onReferences(({ textDocument, position, context }) =>
      references(...this.about(textDocument), position, context?.includeDeclaration ?? true),
    );
    connection.onDocumentSymbol(({ textDocument }) => outlineOf(this.about(textDocument)[1]));
    connection.onWorkspaceSymbol(({ query }) =>
      this.workspaces.flatMap((workspace) => workspaceSymbols(workspace, encodeUtf8(query))),
    );
    connection.listen();
  }

  private index(project: IndexedProject): void {
    const { window, console } = this.connection;
    // Indexing does not wait for the client to agree to a progress display.
    const reporter: Promise<WorkDoneProgressServerReporter | undefined> = window
      .createWorkDoneProgress()
      .catch(() => undefined);
    void reporter.then((display) => display?.begin('Indexing', 0));
    project.start({
      progress: (done, total) =>
        void reporter.then((display) => display?.report(Math.floor((100 * done) / total), `${done} of ${total} files`)),
      finished: () => void reporter.then((display) => display?.done()),
      warn: (message, isSerious) => {
        if (isSerious)
          void this.connection.sendNotification('window/showMessage', { type: 2, message: decodeUtf8(message) });
        else console.warn(decodeUtf8(message));
      },
    });
  }

  /** That of the innermost folder that holds the file, or else the first. */
  private workspaceOf(uri: string): Workspace {
    const holding = this.workspaces.filter(({ project }) => pathOf(uri).startsWith(project.root.replace(/\/?$/, '/')));
    return holding.sort((a, b) => b.project.root.length - a.project.root.length)[0] ?? this.workspaces[0];
  }

  private remember(uri: string, text: string): void {
    const workspace = this.workspaceOf(uri);
    workspace.documents.set(pathOf(uri), workspace.documentOf(uri, Buffer.from(text)));
  }

  /** A request may be about a file that is not open. */
  private about({ uri }: TextDocumentIdentifier): [Workspace, Document] {
    const workspace = this.workspaceOf(uri);
    const file = pathOf(uri);
    const open = workspace.documents.get(file);
    const stats = open ? undefined : statOf(file);
    const content = stats?.isFile() && stats.size <= MAX_FILE_SIZE ? fs.readFileSync(native(file)) : Buffer.alloc(0);
    return [workspace, open ?? workspace.documentOf(uri, content)];
  }
}

/** Serves on the standard streams. The protocol library ends the process when the client says so, or goes away. */
export function serve(open: (root: ByteString) => IndexedProject): void {
  new Server(protocol().createConnection(process.stdin, process.stdout), open).listen();
}
