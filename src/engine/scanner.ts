import { runEtagsRules } from '../optlib/etags-rules.js';
import { RuleRunner } from '../optlib/run-rules.js';
import { Detector } from '../sources/detect.js';
import { inOrderOfClaim } from '../sources/precedence.js';
import { ActiveLanguage } from '../tags/active-language.js';
import type { ByteString } from '../tags/byte-string.js';
import type { Language } from '../tags/language.js';
import { hasRules } from '../tags/rules.js';
import type { LanguageSetup } from '../tags/setup.js';
import { Findings, type GuestRegion, type ScanOptions, TagSink } from '../tags/sink.js';
import { Source } from '../tags/source.js';
import { Extra, NONE, type Tag } from '../tags/tag.js';
import type { Settings } from './job.js';

/** Guests may have guests, but a user's language that names itself as its guest must not recur forever. */
const MAX_GUEST_DEPTH = 4;

export type ScanSettings = Pick<Settings, 'languages' | 'etagsRules' | 'headerExtensions' | 'extras' | 'format'>;

/** Runs all that has a say about a source: its language, that language's base and subparsers, and its guests. */
export class Scanner implements ScanOptions {
  readonly fields: ReadonlySet<string>;
  readonly extras: number;
  private detection: Detector<LanguageSetup> | undefined = undefined;
  private readonly languages = new Map<string, ActiveLanguage>();
  private readonly families = new Map<ActiveLanguage, ActiveLanguage[]>();

  constructor(
    private readonly settings: ScanSettings,
    private readonly definitions: readonly Language[],
  ) {
    this.fields = settings.format.fields;
    this.extras = settings.extras;
  }

  get detector(): Detector<LanguageSetup> {
    this.detection ??= new Detector(inOrderOfClaim(this.settings.languages.filter((setup) => setup.enabled)));
    return this.detection;
  }

  isHeader(path: ByteString): boolean {
    const dot = path.lastIndexOf('.');
    const extension = dot > path.lastIndexOf('/') ? path.slice(dot + 1) : '';
    const { headerExtensions } = this.settings;
    return headerExtensions.includes(extension) || headerExtensions.includes(extension.toLowerCase());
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
      const builtIn =
        setup.origin === 'built-in' ? this.definitions.find(({ name }) => name === setup.name) : undefined;
      const base = this.settings.languages.find(({ name }) => name === setup.base?.name);
      language = new ActiveLanguage(setup, builtIn ?? { name: setup.name, kinds: {} }, base);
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
    findings.sourceStart = first;
    const sinks: TagSink[] = [];
    let withRules = this.settings.etagsRules.length > 0;
    for (const member of this.familyOf(language)) {
      const sink = new TagSink(source, member, this, findings);
      sinks.push(sink);
      member.definition.scan?.(source, sink);
      withRules ||= hasRules(member.setup.rules);
    }
    if (withRules) this.runRules(findings, sinks, depth === 0 ? language : undefined, first);
    markSubparserTags(findings.tags, first);
    if (findings.guests.length > 0) this.scanGuests(findings, source, depth + 1);
  }

  /** @uncompiled */
  private scanGuests(findings: Findings, host: Source, depth: number): void {
    const guests = findings.guests.splice(0);
    if (depth <= MAX_GUEST_DEPTH) for (const region of guests) this.scanGuest(findings, host, region, depth);
  }

  /**
   * etags' rules are for the language of the whole file, and not for a guest.
   * @uncompiled
   */
  private runRules(findings: Findings, sinks: TagSink[], whole: ActiveLanguage | undefined, first: number): void {
    const runners = sinks.filter((sink) => hasRules(sink.language.setup.rules)).map((sink) => new RuleRunner(sink));
    const scanned = findings.tags.length;
    for (const runner of runners) runner.runOnLines();
    if (whole) runEtagsRules(this.settings.etagsRules, new TagSink(sinks[0].source, whole, this, findings));
    interleave(findings.tags, first, scanned);
    for (const runner of runners) runner.runOnWholeText();
  }

  private scanGuest(findings: Findings, host: Source, region: GuestRegion, depth: number): void {
    const { detector } = this;
    const { language: name, keeps } = region;
    const embedded = keeps && this.settings.languages.find((each) => each.name.toLowerCase() === name.toLowerCase());
    const setup = embedded ?? detector.byMode(name) ?? detector.byFileName(name) ?? detector.byFileName(`.${name}`);
    if (!setup) return;
    const first = findings.tags.length;
    const firstWarning = findings.warnings.length;
    this.scanInto(
      findings,
      Source.of(host.path, region.text ?? host.text.slice(region.start, region.end)),
      this.activate(setup),
      depth,
    );
    for (const warning of findings.warnings.slice(firstWarning)) warning.offset += region.start;
    const last = region.end - region.start - 1;
    for (const tag of findings.tags.splice(first)) {
      moveToHost(tag, region.start, last);
      if (!keeps) tag.extras |= Extra.Guest;
      if (!keeps || keeps(tag)) findings.tags.push(tag);
    }
  }

  /** The languages that scan a file of this one, bases first. */
  familyOf(language: ActiveLanguage): ActiveLanguage[] {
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

function markSubparserTags(tags: Tag[], first: number): void {
  for (let i = first; i < tags.length; i++) if (tags[i].language.setup.base) tags[i].extras |= Extra.Subparser;
}

/** Moves the tags of line rules, from `middle` on, in among the scanner's, as if both had read the file together. */
function interleave(tags: Tag[], first: number, middle: number): void {
  if (tags.length === middle) return;
  const matched = tags.splice(middle).sort((a, b) => a.offset - b.offset);
  let next = 0;
  for (const tag of tags.splice(first)) {
    while (next < matched.length && matched[next].offset <= tag.offset) tags.push(matched[next++]);
    tags.push(tag);
  }
  while (next < matched.length) tags.push(matched[next++]);
}

function moveToHost(tag: Tag, start: number, last: number): void {
  tag.offset += start;
  if (tag.ctagsOffset !== NONE) tag.ctagsOffset += start;
  if (tag.end !== NONE) tag.end = start + Math.min(tag.end, last);
  tag.patternStart += start;
  tag.patternEnd = start + (tag.patternEnd === NONE ? last + 1 : tag.patternEnd);
}
