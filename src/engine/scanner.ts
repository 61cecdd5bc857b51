import { LANGUAGES } from '../languages/index.js';
import { Detector } from '../sources/detect.js';
import { ActiveLanguage } from '../tags/active-language.js';
import type { ByteString } from '../tags/byte-string.js';
import { canScan, type LanguageSetup } from '../tags/setup.js';
import { Findings, type GuestRegion, type ScanOptions, TagSink } from '../tags/sink.js';
import { Source } from '../tags/source.js';
import { Extra, NONE, type Tag } from '../tags/tag.js';
import type { Settings } from './job.js';

/** Guests may have guests, but a user's language that names itself as its guest must not recur forever. */
const MAX_GUEST_DEPTH = 4;

/** Runs all that has a say about a source: its language, that language's base and subparsers, and its guests. */
export class Scanner implements ScanOptions {
  readonly fields: ReadonlySet<string>;
  readonly extras: number;
  readonly detector: Detector<LanguageSetup>;
  private readonly languages = new Map<string, ActiveLanguage>();
  private readonly families = new Map<ActiveLanguage, ActiveLanguage[]>();

  constructor(private readonly settings: Settings) {
    this.fields = settings.format.fields;
    this.extras = settings.extras;
    this.detector = new Detector(settings.languages.filter((setup) => setup.enabled && canScan(setup)));
  }

  isHeader(path: ByteString): boolean {
    const dot = path.lastIndexOf('.');
    return this.settings.headerExtensions.includes(dot > path.lastIndexOf('/') ? path.slice(dot + 1) : '');
  }

  language(name: string): ActiveLanguage | undefined {
    const known = this.languages.get(name);
    if (known) return known;
    const setup = this.settings.languages.find((candidate) => candidate.name === name);
    return setup && this.activate(setup);
  }

  activate(setup: LanguageSetup): ActiveLanguage {
    let language = this.languages.get(setup.name);
    if (!language) {
      const builtIn = setup.origin === 'built-in' ? LANGUAGES.find(({ name }) => name === setup.name) : undefined;
      language = new ActiveLanguage(setup, builtIn ?? { name: setup.name, kinds: {} });
      this.languages.set(setup.name, language);
    }
    return language;
  }

  scan(source: Source, language: ActiveLanguage): Findings {
    const findings = new Findings();
    this.scanInto(findings, source, language, 0);
    return findings;
  }

  private scanInto(findings: Findings, source: Source, language: ActiveLanguage, depth: number): void {
    const first = findings.tags.length;
    for (const member of this.familyOf(language)) {
      member.definition.scan?.(source, new TagSink(source, member, this, findings));
    }
    for (let i = first; i < findings.tags.length; i++) {
      const tag = findings.tags[i];
      if (tag.language.setup.base) tag.extras |= Extra.Subparser;
    }
    const guests = findings.guests.splice(0);
    if (depth < MAX_GUEST_DEPTH) for (const region of guests) this.scanGuest(findings, source, region, depth + 1);
  }

  private scanGuest(findings: Findings, host: Source, region: GuestRegion, depth: number): void {
    const setup = this.detector.byMode(region.language) ?? this.detector.byFileName(region.language);
    if (!setup) return;
    const first = findings.tags.length;
    this.scanInto(
      findings,
      Source.of(host.path, host.text.slice(region.start, region.end)),
      this.activate(setup),
      depth,
    );
    const last = region.end - region.start - 1;
    for (const tag of findings.tags.slice(first)) moveToHost(tag, region.start, last);
  }

  /** The languages that scan a file of this one, bases first. */
  private familyOf(language: ActiveLanguage): ActiveLanguage[] {
    const known = this.families.get(language);
    if (known) return known;
    const members = new Set<LanguageSetup>();
    const { languages } = this.settings;
    const addWithSubparsers = (setup: LanguageSetup): void => {
      members.add(setup);
      for (const sub of languages) {
        const shares = sub.base?.name === setup.name && sub.base.direction !== 'dedicated';
        if (shares && sub.enabled && !members.has(sub)) addWithSubparsers(sub);
      }
    };
    const addWithBases = (setup: LanguageSetup): void => {
      const base = languages.find(({ name }) => name === setup.base?.name);
      if (base?.enabled && setup.base?.direction !== 'shared') addWithBases(base);
      addWithSubparsers(setup);
    };
    addWithBases(language.setup);
    const family = [...members].map((setup) => this.activate(setup));
    this.families.set(language, family);
    return family;
  }
}

function moveToHost(tag: Tag, start: number, last: number): void {
  tag.extras |= Extra.Guest;
  tag.offset += start;
  if (tag.end !== NONE) tag.end = start + Math.min(tag.end, last);
  if (tag.patternEnd !== NONE) tag.patternEnd += start;
}
