import fs from 'node:fs';
import { causeOf, UserError } from '../../system/errors.js';
import { native } from '../../system/files.js';
import { portable } from '../../system/paths.js';
import type { ByteString } from '../../tags/byte-string.js';
import { type FlagSection, FlagTable } from '../flags.js';
import { commandHelp, helpFlag } from '../help.js';
import { type Terminal, warn } from '../terminal.js';
import { help as ghcTagsHelp, mergeModules, type Request } from './ghc-tags.js';

export const usage = 'ORIGINAL INPUT OUTPUT [OPTION]... [TAGS-FILE]';

export const help: readonly FlagSection<Request>[] = ghcTagsHelp.map(({ title, flags }) => ({
  title,
  flags: [
    ...flags.filter(({ names }) => !names.includes('--help')),
    helpFlag(() => commandHelp('ghc-tags-hook', usage, help)),
  ],
}));

/** The pragma makes GHC report positions in the original. A byte-order mark may not stand behind it. */
function passThrough(original: ByteString, input: ByteString, output: ByteString): void {
  try {
    const source = fs.readFileSync(native(input), 'latin1').replace(/^\xef\xbb\xbf/, '');
    fs.writeFileSync(native(output), `{-# LINE 1 "${original.replace(/["\\]/g, '\\$&')}" #-}\n${source}`, 'latin1');
  } catch (error) {
    throw new UserError(`cannot copy "${input}" to "${output}": ${causeOf(error)}`);
  }
}

export async function run(args: readonly ByteString[], terminal: Terminal): Promise<number> {
  const [original, input, output, ...rest] = args;
  const request: Request = { terminal };
  const table = new FlagTable(help, 'gnu');
  if (output === undefined) {
    table.operandsOf(args, request);
    throw new UserError(`usage: tagsmith ghc-tags-hook ${usage}`);
  }
  passThrough(original, input, output);
  try {
    const operands = table.operandsOf(rest, request).map(portable);
    request.output ??= operands.pop();
    await mergeModules(request, [portable(original)]);
  } catch (error) {
    // The build matters more than its tags.
    warn(terminal, `${original} was not tagged: ${causeOf(error)}`);
  }
  return 0;
}
