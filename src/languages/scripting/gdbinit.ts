import { Blocks } from '../../scan/blocks.js';
import { forEachLine } from '../../scan/line-rules.js';
import { matchAt } from '../../scan/skip.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';

const KINDS = {
  definition: { letter: 'd', description: 'commands' },
  document: { letter: 'D', description: 'help texts of commands', off: true },
  toplevelVariable: { letter: 't', description: 'variables set outside commands' },
  localVariable: { letter: 'l', description: 'variables set in commands', off: true },
} satisfies Kinds;

const COMMAND =
  /[ \t]*(?:(define|document)[ \t]+([^ \t\n]+(?: [\w-]+)*)|set[ \t]+(?:var(?:iable)?[ \t]+)?\$(\w+)(?=[ \t]*=(?!=))|(if|while|commands)\b|(end|python|guile)[ \t]*$)/my;
/** Their lines are not GDB's commands. */
const OPAQUE = /^(?:document|python|guile)$/;

function scan(source: Source, tags: TagSink<keyof typeof KINDS>): void {
  const blocks = new Blocks<string>(tags);
  forEachLine(source, (start) => {
    const match = matchAt(COMMAND, source, start);
    if (!match) return;
    const [{ length }, definer, name, variable, opener, word] = match;
    const end = start + length;
    const { scope } = blocks;
    if (word === 'end') blocks.close(start);
    else if (OPAQUE.test(blocks.innermost?.sort ?? '')) return;
    else if (variable) tags.add(scope ? 'localVariable' : 'toplevelVariable', end - variable.length, end, scope);
    else if (!definer) blocks.open(opener ?? word);
    else blocks.open(definer, tags.add(definer === 'define' ? 'definition' : 'document', end - name.length, end));
  });
}

export const gdbinit: Language = {
  name: 'Gdbinit',
  extensions: ['gdb'],
  patterns: ['.gdbinit'],
  kinds: KINDS,
  flatKinds: ['localVariable'],
  scan,
};
