import { forEachLine } from '../../scan/line-rules.js';
import { matchAt } from '../../scan/skip.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  qmp: { letter: 'q', description: 'commands of the QEMU Machine Protocol' },
  infoitem: { letter: 'i', description: 'items of the Texinfo manual' },
} satisfies Kinds;

const COMMAND = /SQMP[ \t]*\n([a-z][\w-]*)[ \t]*\n-/y;
const ITEM = /@item[ \t]+([\w-]+)/y;

function scan(source: Source, tags: TagSink<keyof typeof KINDS>): void {
  const commands: Tag[] = [];
  forEachLine(source, (start, end) => {
    const command = matchAt(COMMAND, source, start);
    if (command) commands.push(tags.addNamed('qmp', command[1], end + 1));
    const item = matchAt(ITEM, source, start);
    if (item) tags.add('infoitem', ITEM.lastIndex - item[1].length, ITEM.lastIndex);
  });
  for (const { name, offset } of commands)
    tags.addNamed('qmp', `qmp_${name.replaceAll('-', '_')}`, offset).ownExtra = 'funcmap';
}

export const qemuHx: Language = {
  name: 'QemuHX',
  extensions: ['hx'],
  marks: /^(?:HXCOMM|STEXI|SQMP|SRST|DEF(?:HEADING)?\()/m,
  kinds: KINDS,
  extras: { funcmap: { description: 'a further tag for each command, with the name of its C function' } },
  scan,
};
