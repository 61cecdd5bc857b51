// The words that Qt's meta-object compiler reads in a class.
import { Byte } from '../../../../scan/bytes.js';
import type { ByteString } from '../../../../tags/byte-string.js';
import type { Kinds } from '../../../../tags/language.js';
import type { TagSink } from '../../../../tags/sink.js';
import type { Tag } from '../../../../tags/tag.js';
import type { CTags } from '../kinds.js';
import type { Phrase } from '../phrase.js';
import { TypeWriter } from '../spelling.js';

export const QT_MOC = 'QtMoc';

export const QT_MOC_KINDS = {
  slot: { letter: 's', description: 'slots' },
  signal: { letter: 'S', description: 'signals' },
  property: { letter: 'p', description: 'properties' },
} satisfies Kinds;

export type QtSection = 'slot' | 'signal';

export const QT_SECTIONS: ReadonlyMap<ByteString, QtSection> = new Map([
  ['slots', 'slot'],
  ['Q_SLOTS', 'slot'],
  ['signals', 'signal'],
  ['Q_SIGNALS', 'signal'],
]);

const ATTRIBUTE =
  /^(?:READ|WRITE|MEMBER|RESET|NOTIFY|REVISION|DESIGNABLE|SCRIPTABLE|STORED|USER|BINDABLE|CONSTANT|FINAL|REQUIRED)$/;

export class QtMoc {
  /** What the latest label of the current class makes of its functions. */
  section: QtSection | undefined = undefined;
  private readonly tags: TagSink<keyof typeof QT_MOC_KINDS> | undefined;

  constructor(base: CTags) {
    this.tags = base.language.name === 'C++' ? base.subparser(QT_MOC) : undefined;
  }

  /** Tags a member function again if it is a slot or signal. */
  method(method: Tag): void {
    if (!this.section || !this.tags) return;
    const tag = this.tags.addNamed(this.section, method.name, method.offset, method.parent);
    tag.typeref = method.typeref;
    tag.signature = method.signature;
    tag.access = method.access;
    tag.isPrivate = method.isPrivate;
    tag.extras = method.extras;
  }

  /** Tags the name in the parentheses of `Q_PROPERTY`, which open at `open`. */
  property(phrase: Phrase, open: number, parent: Tag | undefined): void {
    const close = phrase.after(open) - 1;
    let end = open + 1;
    while (end < close && (end < open + 3 || !ATTRIBUTE.test(phrase.word(end)))) end++;
    const name = end - 1;
    if (!this.tags || name < open + 2 || phrase.tokens[name] < Byte.FirstBeyondAscii) return;
    const type = new TypeWriter(phrase);
    type.add(open + 1, name);
    this.tags.addNamed('property', phrase.word(name), phrase.starts[name], parent).typeref = type.finish();
  }
}
