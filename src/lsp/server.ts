import fs from 'node:fs';
import type {
  ClientCapabilities,
  InitializeParams,
  MarkupKind,
  MessageReader,
  ServerCapabilities,
  TextDocumentIdentifier,
  WorkDoneProgressServerReporter,
} from 'vscode-languageserver';
import type { Connection } from 'vscode-languageserver/node';
import { PRODUCT } from '../product.js';
import { absolutePath, isInside, native, statOf, workingFolder } from '../system/files.js';
import { lazyModule } from '../system/lazy.js';
import { type ByteString, decodeUtf8, encodeUtf8 } from '../tags/byte-string.js';
import { MAX_FILE_SIZE } from '../tags/limits.js';
import type { Document } from './document.js';
import {
  completion,
  definition,
  highlights,
  hover,
  implementation,
  references,
  typeDefinition,
  workspaceSymbols,
} from './features.js';
import { type LanguageFilter, languageFilter } from './languages.js';
import { lifecycle } from './lifecycle.js';
import { flattened, outlineOf } from './outline.js';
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

type Feature<Result> = (workspace: Workspace, document: Document) => Result;

const FULL_TEXT = 1;
const CAPABILITIES: ServerCapabilities = {
  positionEncoding: 'utf-16',
  textDocumentSync: { openClose: true, change: FULL_TEXT, save: true },
  definitionProvider: true,
  typeDefinitionProvider: true,
  implementationProvider: true,
  documentHighlightProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  completionProvider: {},
  hoverProvider: true,
  referencesProvider: true,
};

function rootsOf({ workspaceFolders, rootUri, rootPath }: InitializeParams): ByteString[] {
  const uris = workspaceFolders?.length ? workspaceFolders.map(({ uri }) => uri) : rootUri ? [rootUri] : [];
  const roots = uris.length > 0 ? uris.map(pathOf) : rootPath ? [absolutePath(encodeUtf8(rootPath))] : [];
  return roots.filter((root) => statOf(root)?.isDirectory());
}

class Server {
  private projects: IndexedProject[] = [];
  private workspaces: Workspace[] = [];
  private client: ClientCapabilities = {};
  private serves: LanguageFilter | undefined = undefined;
  /** Settles when each project's first index is there, or has failed. */
  private indexed: Promise<unknown> | undefined = undefined;

  constructor(
    private readonly connection: Connection,
    private readonly open: (root: ByteString) => IndexedProject,
  ) {}

  listen(): void {
    const { connection } = this;
    connection.onInitialize((params) => {
      this.client = params.capabilities ?? {};
      this.serves = languageFilter(params.initializationOptions);
      const projects = rootsOf(params).map(this.open);
      this.projects = projects.filter(({ root }, i) => projects.findIndex((other) => other.root === root) === i);
      // Without a folder, only the open documents are known. The current one might be the whole home folder.
      const rootless = (): Project => ({ ...this.open(workingFolder()), tagsFile: '', references: async () => '' });
      this.workspaces = (this.projects.length > 0 ? this.projects : [rootless()]).map(
        (project) => new Workspace(project),
      );
      return { capabilities: CAPABILITIES, serverInfo: { name: PRODUCT.name, version: PRODUCT.version } };
    });
    connection.onInitialized(() => void this.whenIndexed());
    connection.onDidOpenTextDocument(({ textDocument: { uri, text, languageId } }) =>
      this.remember(uri, text, languageId),
    );
    connection.onDidChangeTextDocument(({ textDocument: { uri }, contentChanges }) => {
      for (const { text } of contentChanges.slice(-1)) this.remember(uri, text);
    });
    connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
      const workspace = this.workspaceOf(uri);
      workspace.documents.delete(workspace.pathOf(uri));
    });
    connection.onDidSaveTextDocument(() => {
      for (const project of this.projects) project.saved();
    });
    this.answerRequests();
    connection.listen();
  }

  private answerRequests(): void {
    const { connection } = this;
    const tell = (message: ByteString): void =>
      void connection.sendNotification('window/showMessage', { type: 3, message: decodeUtf8(message) });
    connection.onDefinition(({ textDocument, position }) =>
      this.answerLater(textDocument, (...subject) => definition(...subject, position, tell)),
    );
    connection.onTypeDefinition(({ textDocument, position }) =>
      this.answerLater(textDocument, (...subject) => typeDefinition(...subject, position)),
    );
    connection.onImplementation(({ textDocument, position }) =>
      this.answerLater(textDocument, (...subject) => implementation(...subject, position)),
    );
    connection.onDocumentHighlight(({ textDocument, position }) =>
      this.answerLater(textDocument, (...subject) => highlights(...subject, position)),
    );
    connection.onHover(({ textDocument, position }) =>
      this.answerLater(textDocument, (...subject) => hover(...subject, position, this.markup)),
    );
    connection.onReferences(({ textDocument, position, context }) =>
      this.answerLater(textDocument, (...subject) =>
        references(...subject, position, context?.includeDeclaration ?? true),
      ),
    );
    // Typing must not wait for the index, and a completion is asked for again.
    connection.onCompletion(({ textDocument, position }) =>
      this.answer(textDocument, (...subject) => completion(...subject, position)),
    );
    connection.onDocumentSymbol(({ textDocument }) =>
      this.answer(textDocument, (_, document) =>
        this.client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
          ? outlineOf(document)
          : flattened(outlineOf(document), textDocument.uri),
      ),
    );
    connection.onWorkspaceSymbol(async ({ query }) => {
      await this.whenIndexed();
      return this.workspaces.flatMap((workspace) => workspaceSymbols(workspace, encodeUtf8(query), this.serves));
    });
  }

  /** The client lists its formats in the order of its preference. */
  private get markup(): MarkupKind {
    return this.client.textDocument?.hover?.contentFormat?.[0] === 'markdown' ? 'markdown' : 'plaintext';
  }

  private whenIndexed(): Promise<unknown> {
    this.indexed ??= Promise.all(
      this.projects.map((project) => new Promise<void>((done) => this.index(project, done))),
    );
    return this.indexed;
  }

  /** There is no answer about a file in a language that is not served. */
  private answer<Result>(identifier: TextDocumentIdentifier, feature: Feature<Result>): Result | null {
    const [workspace, document] = this.about(identifier);
    return this.serves?.(document.language) === false ? null : feature(workspace, document);
  }

  /** Once the index and the file's grammar are there. A language's own server is not kept waiting for them. */
  private async answerLater<Result>(
    identifier: TextDocumentIdentifier,
    feature: Feature<Result | Promise<Result>>,
  ): Promise<Result | null> {
    await this.answer(identifier, ({ resolver }, { path }) =>
      Promise.all([this.whenIndexed(), resolver.prepare(path)]),
    );
    return this.answer(identifier, feature);
  }

  private index(project: IndexedProject, done: () => void): void {
    const { window, console } = this.connection;
    // Indexing does not wait for the client to agree to a progress display.
    const reporter: Promise<WorkDoneProgressServerReporter | undefined> = window
      .createWorkDoneProgress()
      .catch(() => undefined);
    void reporter.then((display) => display?.begin('Indexing', 0));
    project.start({
      progress: (done, total) =>
        void reporter.then((display) => display?.report(Math.floor((100 * done) / total), `${done} of ${total} files`)),
      finished: () => {
        done();
        void reporter.then((display) => display?.done());
      },
      warn: (message, isSerious) => {
        if (isSerious)
          void this.connection.sendNotification('window/showMessage', { type: 2, message: decodeUtf8(message) });
        else console.warn(decodeUtf8(message));
      },
    });
  }

  /** That of the innermost folder that holds the file, or else the first. */
  private workspaceOf(uri: string): Workspace {
    const holding = this.workspaces.filter((workspace) => isInside(workspace.pathOf(uri), workspace.project.root));
    return holding.sort((a, b) => b.project.root.length - a.project.root.length)[0] ?? this.workspaces[0];
  }

  private remember(uri: string, text: string, languageId?: string): void {
    const workspace = this.workspaceOf(uri);
    const file = workspace.pathOf(uri);
    const language = languageId ?? workspace.documents.get(file)?.language;
    const document = workspace.documentOf(uri, Buffer.from(text), language);
    workspace.documents.set(file, document);
    if (this.serves?.(document.language) !== false) void workspace.resolver.prepare(file);
  }

  /** A request may be about a file that is not open. */
  private about({ uri }: TextDocumentIdentifier): [Workspace, Document] {
    const workspace = this.workspaceOf(uri);
    const file = workspace.pathOf(uri);
    const open = workspace.documents.get(file);
    const stats = open ? undefined : statOf(file);
    const content = stats?.isFile() && stats.size <= MAX_FILE_SIZE ? fs.readFileSync(native(file)) : Buffer.alloc(0);
    return [workspace, open ?? workspace.documentOf(uri, content)];
  }
}

/** Serves on the standard streams. The protocol library ends the process when the client says so, or goes away. */
export function serve(open: (root: ByteString) => IndexedProject): void {
  const { createConnection, StreamMessageWriter } = protocol();
  const writer = new StreamMessageWriter(process.stdout);
  // Given the stream itself, which its types do not allow for, the library ends the process with the input.
  const reader = process.stdin as unknown as MessageReader;
  const options = { messageStrategy: lifecycle(writer) };
  new Server(createConnection(reader, writer, options), open).listen();
}
