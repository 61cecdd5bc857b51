// The launchers that `link` writes for the shells of Windows.
import { path, withSystemSeparators } from '../system/paths.js';
import { type ByteString, isAscii } from '../tags/byte-string.js';

/** Later releases know their own launchers by it, so it must not change. */
export const BATCH_SIGNATURE = '@echo off\r\nrem Written by tagsmith link.\r\n';

/** A batch file is read in the console's code page, so only ASCII is safe. A relative path may avoid a user's name. */
function spelled(file: ByteString, folder: ByteString): string | undefined {
  const escaped = (text: string): string => withSystemSeparators(text).replaceAll('%', '%%');
  if (isAscii(file)) return escaped(file);
  const relative = path.relative(folder, file);
  return isAscii(relative) ? `%~dp0${escaped(relative)}` : undefined;
}

/** All paths are absolute. */
export function batchLauncher(folder: ByteString, node: ByteString, program: ByteString, command: string): string {
  const script = spelled(program, folder);
  if (script === undefined) throw new Error(`a batch file there cannot name "${program}", which is not ASCII`);
  const lines = [
    'setlocal DisableDelayedExpansion',
    // Else a node.exe in the project at hand would come before the one on PATH.
    'set NoDefaultCurrentDirectoryInExePath=1',
    `set "node=${spelled(node, folder) ?? ''}"`,
    'if not exist "%node%" set "node=node.exe"',
    `"%node%" "${script}" ${command} %*`,
    'exit /b %errorlevel%',
  ];
  return BATCH_SIGNATURE + lines.map((line) => `${line}\r\n`).join('');
}
