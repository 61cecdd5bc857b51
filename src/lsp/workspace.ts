import { ModuleScanner } from '../engine/haskell.js';
import type { Settings } from '../engine/job.js';
import { Tagger } from '../engine/tagger.js';
import type { Entry } from '../formats/entry.js';
import { Describer } from '../query/describe.js';
import { Locator } from '../query/locate.js';
import { openReader } from '../query/open.js';
import { type NameQuery, nameMatcher, type TagsReader } from '../query/reader.js';
import { createResolver, type Resolver } from '../resolve/resolver.js';
import { isInside, statOf } from '../system/files.js';
import { path } from '../system/paths.js';
import type { ByteString } from '../tags/byte-string.js';
import type { LanguageSetup } from '../tags/setup.js';
import type { Source } from '../tags/source.js';
import { Extra } from '../tags/tag.js';
import { Document, LOCAL_KINDS } from './document.js';
import { pathOf, uriOf } from './positions.js';

/** A folder of the workspace, as the command that starts the server provides it. */
export interface Project {
  /** Without links. */
  readonly root: ByteString;
  /** As the editor spells it. */
  readonly givenRoot: ByteString;
  readonly settings: Settings;
  /** Sorted, with line numbers, and with paths from the root. It may not exist yet. */
  readonly tagsFile: ByteString;
  /** Lines of `path NUL line NUL character`, for the files on disk. */
  references(name: ByteString): Promise<ByteString>;
}

/** The identifiers that editors use, where they are not a language's name, alias or extension. */
const LANGUAGE_IDS = new Map(
  Object.entries({
    javascriptreact: 'JavaScript',
    typescriptreact: 'TypeScript',
    csharp: 'C#',
    shellscript: 'Sh',
    makefile: 'Make',
    jsonc: 'JSON',
    'cuda-cpp': 'CUDA',
    'objective-c': 'ObjectiveC',
    'objective-cpp': 'ObjectiveC',
    'emacs-lisp': 'EmacsLisp',
    dosbatch: 'DosBatch',
    'terraform-vars': 'TerraformVariables',
  }),
);

/** The index of one folder, overlaid with the editor's open documents. */
export class Workspace {
  readonly documents = new Map<ByteString, Document>();
  readonly describer: Describer;
  readonly resolver: Resolver;
  private readonly settings: Settings;
  /** By the language that each is forced to. */
  private readonly taggers = new Map<string | undefined, Tagger>();
  private readonly prefix: ByteString;

  constructor(readonly project: Project) {
    const settings = structuredClone(project.settings);
    for (const kind of settings.languages.flatMap(({ kinds }) => kinds)) kind.enabled ||= LOCAL_KINDS.has(kind.name);
    settings.extras &= ~(Extra.Qualified | Extra.Reference | Extra.InputFile);
    settings.format.fields.add('signature').add('scope').add('end');
    this.settings = {
      ...settings,
      sourcesOnly: false,
      guessEagerly: true,
      lineDirectives: false,
      inputEncoding: undefined,
    };
    this.describer = new Describer(settings.languages, { header: new Map() }, project.root);
    this.prefix = project.root.replace(/\/?$/, '/');
    const modules = new ModuleScanner();
    this.resolver = createResolver({
      root: this.prefix,
      describer: this.describer,
      lookUp: (name, ignoreCase) => [...this.lookUp({ name, ignoreCase })],
      languageOf: (file) => this.languageOf(file),
      haskellTags: (file) => modules.tagsOf(file, this.documents.get(file)?.content),
      unsaved: (file) => this.documents.get(file)?.content,
    });
  }

  /** The editor's word for the language counts where the file's name tells none. */
  documentOf(uri: string, text: Buffer, languageId = ''): Document {
    const file = this.pathOf(uri);
    const id = languageId.toLowerCase();
    const isMeant = ({ name, aliases, extensions }: LanguageSetup): boolean =>
      name === LANGUAGE_IDS.get(id) || name.toLowerCase() === id || aliases.includes(id) || extensions.includes(id);
    const named = this.describer.languageOf(file, { bytes: text, length: text.length });
    const forcedLanguage = named ? undefined : this.settings.languages.find(isMeant)?.name;
    const tagger =
      this.taggers.get(forcedLanguage) ??
      new Tagger(forcedLanguage ? { ...this.settings, forcedLanguage } : this.settings);
    this.taggers.set(forcedLanguage, tagger);
    return new Document(uri, file, text, named ?? forcedLanguage, tagger);
  }

  /** One path for a file, whether the editor reaches it through a link to the root or not. */
  pathOf(uri: string): ByteString {
    const file = pathOf(uri);
    const { root, givenRoot } = this.project;
    return isInside(file, givenRoot) ? path.join(root, file.slice(givenRoot.length)) : file;
  }

  languageOf(file: ByteString): string | undefined {
    return this.documents.get(file)?.language ?? this.describer.languageOf(file);
  }

  fileOf(entry: Entry): ByteString {
    return path.isAbsolute(entry.path) ? entry.path : this.prefix + entry.path;
  }

  uriOf(file: ByteString): string {
    const { root, givenRoot } = this.project;
    return (
      this.documents.get(file)?.uri ??
      uriOf(isInside(file, root) ? path.join(givenRoot, file.slice(root.length)) : file)
    );
  }

  /** Returns a function that gives files' texts as the user sees them, for use within one request. */
  sources(): (file: ByteString) => Source | undefined {
    const locator = new Locator();
    return (file) => this.documents.get(file)?.source ?? locator.sourceOf(file);
  }

  /** The entries of the open documents, then those that `select` finds in the index for the other files. */
  *entries(matches: (name: ByteString) => boolean, select: (reader: TagsReader) => Iterable<Entry>): Generator<Entry> {
    for (const { entries } of this.documents.values())
      for (const entry of entries) if (matches(entry.name)) yield entry;
    // Opening it for each request is cheap, and always gets the latest.
    if (!statOf(this.project.tagsFile)) return;
    const reader = openReader(this.project.tagsFile, () => {});
    try {
      for (const entry of select(reader)) if (!this.documents.has(this.fileOf(entry))) yield entry;
    } finally {
      reader.close();
    }
  }

  lookUp(query: NameQuery): Generator<Entry> {
    return this.entries(nameMatcher(query), (reader) => reader.lookUp(query));
  }
}
