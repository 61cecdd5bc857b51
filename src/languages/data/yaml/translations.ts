// The locale files of Ruby's I18n gem.
import type { Features, Kinds } from '../../../tags/language.js';
import { MAX_NAME_LENGTH } from '../../../tags/limits.js';
import type { TagSink } from '../../../tags/sink.js';
import { qualifiedName, type Tag } from '../../../tags/tag.js';
import { type Key, KeyPaths } from './key-paths.js';

export const TRANSLATION_KINDS = {
  key: { letter: 'k', description: 'keys of translations' },
  keyInMiddle: { letter: 'm', description: 'keys that hold others', off: true },
  locale: { letter: 'l', description: 'locales', off: true },
} satisfies Kinds;

export const TRANSLATION_EXTRAS = {
  localeless: { description: 'Include the whole path of each key, without its locale' },
  localeful: { description: 'Include the whole path of each key, with its locale' },
} satisfies Features;

/** ISO 639-1, but for `os`, which as a key nearly always means something else. */
const LANGUAGE_CODES =
  `aa ab af am ar as az ba be bg bi bm bn bo br bs ca ce ch co cs cv cy da de dv dz ee el en eo es et eu
  fa ff fi fj fo fr fy ga gd gl gn gu gv ha he hi hr ht hu hy ia id ig is it iu ja jv ka kg ki kk kl km kn ko ks ku kw ky la
  lb lg li ln lo lt lu lv mg mh mi mk ml mn mr ms mt my nb nd ne nl nn no nr nv ny oc om or pa pl ps pt qu rm rn ro ru rw
  sa sc sd se sg si sk sl sm sn so sq sr ss st su sv sw ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vi wa wo
  xh yi yo za zh zu`.split(/\s+/);
const LOCALE = `:?["']?:?(?:${LANGUAGE_CODES.join('|')})(?:[-_][A-Za-z\\d]{2,8}){0,2}["']?:[ \\t]*(?:[#&].*)?$`;
const FIRST_LOCALE = new RegExp(`^${LOCALE}`, 'm');
const OTHER_ROOT = new RegExp(`^(?!${LOCALE}|---|\\.\\.\\.)[^\\s#%]`, 'm');

/** Whether every key at the top is a locale that holds more. */
export const holdsTranslations = (text: string): boolean => !OTHER_ROOT.test(text) && FIRST_LOCALE.test(text);

export class Translations extends KeyPaths {
  private readonly open: Tag[] = [];
  private readonly all: Tag[] = [];

  constructor(private readonly tags: TagSink<keyof typeof TRANSLATION_KINDS>) {
    super(tags.source);
  }

  protected enter({ name, offset }: Key): void {
    const parent = this.open.at(-1);
    if (parent?.parent) parent.kind = this.tags.kind('keyInMiddle');
    const tag = this.tags.addNamed(parent ? 'key' : 'locale', name.replace(/^:/, ''), offset, parent);
    this.open.push(tag);
    this.all.push(tag);
  }

  protected leave(): void {
    this.open.pop();
  }

  protected value(): void {}

  override endDocument(previousEnd: number): void {
    super.endDocument(previousEnd);
    let locale: Tag | undefined;
    for (const tag of this.all.splice(0)) {
      if (!tag.parent) locale = tag;
      const path = tag.kind.name === 'key' ? qualifiedName(tag) : '';
      if (!locale || path === '' || path.length > MAX_NAME_LENGTH) continue;
      this.addPath('localeless', path.slice(locale.name.length + 1), tag.offset, locale);
      this.addPath('localeful', path, tag.offset, tag.parent);
    }
  }

  private addPath(extra: string, name: string, offset: number, scope: Tag | undefined): void {
    this.tags.addNamed('key', name, offset, scope).ownExtra = extra;
  }
}
