// The tables by which C and C++ register native methods with a Java machine.
import type { Language } from '../../../tags/language.js';
import type { TagSink } from '../../../tags/sink.js';

const TYPE = 'JNINativeMethod';

export const jni: Language = {
  name: 'JNI',
  compiled: true,
  base: { name: 'C', direction: 'bidirectional' },
  kinds: { method: { letter: 'm', description: 'native methods' } },
};

export function scanNativeMethods(host: TagSink): void {
  if (host.source.text.includes(TYPE)) scanTables(host);
}

/** @uncompiled */
function scanTables(host: TagSink): void {
  const tags = host.subparser<'method'>(jni.name);
  if (!tags) return;
  const { text } = host.source;
  const variables = new Map(host.recorded().map((tag) => [tag.offset, tag]));
  const head = new RegExp(
    `(\\b${TYPE}\\s{1,80}(?:const\\s{1,80})?)\\w{1,256}\\s{0,80}\\[\\w{0,80}\\]\\s{0,80}=?\\s{0,80}\\{`,
    'g',
  );
  const part = /\/\*[\s\S]*?(?:\*\/|(?![\s\S]))|\/\/.*|"([^"\n]*)"|[{};]/g;
  for (let table = head.exec(text); table; table = head.exec(text)) {
    const scope = variables.get(table.index + table[1].length);
    let name: RegExpExecArray | undefined;
    part.lastIndex = head.lastIndex;
    let match = part.exec(text);
    for (let previous = ''; match && match[0] !== ';'; match = part.exec(text)) {
      const descriptor = name && /^(\([^)]*\))(.+)$/.exec(match[1] ?? '');
      if (name && descriptor) {
        const tag = tags.addNamed('method', name[1], name.index + 1, scope);
        tag.signature = descriptor[1];
        tag.typeref = `typename:${descriptor[2]}`;
      }
      if (match[0][0] === '/') continue;
      name = previous === '{' && match[1] !== undefined ? match : undefined;
      previous = match[0];
    }
    head.lastIndex = match ? part.lastIndex : text.length;
  }
}
