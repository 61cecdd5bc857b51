import { baseName } from '../system/files.js';
import type { ByteString } from '../tags/byte-string.js';

/** How far from either end of a file its markers are looked for. */
const REACH = 3000;
const VIM_MODELINES = 5;

/** The program that a `#!` line runs, seen through `env`. */
export function interpreterOf(text: ByteString): ByteString | undefined {
  const command = /^#![ \t]*([^\n]*)/.exec(text.slice(0, REACH))?.[1];
  if (!command) return undefined;
  const [program, ...words] = command.split(/[ \t]+/);
  const name = baseName(program) === 'env' ? words.find((word) => !/^-|=/.test(word)) : program;
  return name && baseName(name);
}

function emacsMode(line: ByteString): ByteString | undefined {
  const variables = /-\*-(.*?)-\*-/.exec(line)?.[1] ?? '';
  return /(?:^|;)[ \t]*mode:[ \t]*([\w+#-]+)|^[ \t]*([\w+#-]+)[ \t]*$/i.exec(variables)?.slice(1).find(Boolean);
}

function vimFileType(line: ByteString): ByteString | undefined {
  return /(?:^|[ \t])(?:vi|vim|ex):(?:.*[ \t:])?(?:filetype|ft)=([\w+#-]+)/.exec(line)?.[1];
}

/** The names that a file's first and last lines give its language, most trusted first. */
export function declaredModes(text: ByteString): ByteString[] {
  const head = text.slice(0, REACH).split('\n', VIM_MODELINES);
  const tail = text.slice(-REACH);
  const inEmacs = emacsMode(head[0].startsWith('#!') ? `${head[0]} ${head[1]}` : head[0]);
  // Scripts in other languages often start through the shell.
  return [
    inEmacs,
    interpreterOf(text),
    // As in Universal Ctags 5.9, such a function of zsh is Sh unless that is off.
    ...(/^#(?:compdef|autoload)\b/.test(head[0]) ? ['sh', 'zsh'] : []),
    /Local Variables:(?:(?!End:)[^\0])*?\bmode:[ \t]*([\w+#-]+)/.exec(tail)?.[1],
    ...[...tail.trimEnd().split('\n').slice(-VIM_MODELINES), ...head].map(vimFileType),
    head[0].startsWith('<?php') ? 'php' : undefined,
  ].filter((mode) => mode !== undefined);
}
