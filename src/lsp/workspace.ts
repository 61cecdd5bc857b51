import path from 'node:path';
import { ModuleScanner } from '../engine/haskell.js';
import type { Settings } from '../engine/job.js';
import { Tagger } from '../engine/tagger.js';
import type { Entry } from '../formats/entry.js';
import { Describer } from '../query/describe.js';
import { moduleOf } from '../query/haskell-module.js';
import { Locator } from '../query/locate.js';
import { openReader } from '../query/open.js';
import { Ranker } from '../query/rank.js';
import { type NameQuery, nameMatcher, type TagsReader } from '../query/reader.js';
import { statOf } from '../system/files.js';
import type { ByteString } from '../tags/byte-string.js';
import type { Source } from '../tags/source.js';
import { Extra } from '../tags/tag.js';
import { Document, LOCAL_KINDS } from './document.js';
import { pathOf, uriOf } from './positions.js';

/** A folder of the workspace, as the command that starts the server provides it. */
export interface Project {
  readonly root: ByteString;
  readonly settings: Settings;
  /** Sorted, with line numbers, and with paths from the root. It may not exist yet. */
  readonly tagsFile: ByteString;
  /** Lines of `path NUL line NUL character`, for the files on disk. */
  references(name: ByteString): Promise<ByteString>;
}

/** How many of a name's definitions, the nearest, are ranked in full. */
const RANKED = 200;

/** The index of one folder, overlaid with the editor's open documents. */
export class Workspace {
  readonly documents = new Map<ByteString, Document>();
  readonly describer: Describer;
  private readonly tagger: Tagger;
  private readonly modules = new ModuleScanner();
  private readonly prefix: ByteString;

  constructor(readonly project: Project) {
    const settings = structuredClone(project.settings);
    for (const kind of settings.languages.flatMap(({ kinds }) => kinds)) kind.enabled ||= LOCAL_KINDS.has(kind.name);
    settings.extras &= ~(Extra.Qualified | Extra.Reference | Extra.InputFile);
    settings.format.fields.add('signature').add('scope').add('end');
    this.tagger = new Tagger({
      ...settings,
      sourcesOnly: false,
      guessEagerly: true,
      lineDirectives: false,
      inputEncoding: undefined,
    });
    this.describer = new Describer(settings.languages, { header: new Map() });
    this.prefix = project.root.replace(/\/?$/, '/');
  }

  documentOf(uri: string, text: Buffer): Document {
    return new Document(uri, pathOf(uri), text, this.tagger);
  }

  fileOf(entry: Entry): ByteString {
    return path.isAbsolute(entry.path) ? entry.path : this.prefix + entry.path;
  }

  uriOf(file: ByteString): string {
    return this.documents.get(file)?.uri ?? uriOf(file);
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

  /** Best first. Where Haskell's imports settle it, only what they lead to. */
  definitions(name: ByteString, from: Document): Entry[] {
    const ranker = new Ranker({
      root: this.prefix,
      most: RANKED,
      lookUp: (wanted) => [...this.lookUp({ name: wanted })],
      moduleIn: (file) =>
        moduleOf(this.modules.tagsOf(file, file === from.path ? from.content : this.documents.get(file)?.content)),
      languageOf: (file) => this.describer.familyOf(file),
    });
    const ranked = ranker.definitions(name, from.path);
    return ranked.filter(({ isResolved }) => isResolved || !ranked[0].isResolved).map(({ entry }) => entry);
  }
}
