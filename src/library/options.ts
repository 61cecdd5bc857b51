import { Exit } from '../cli/command.js';
import { CTAGS_FLAGS } from '../cli/ctags/flags/index.js';
import { Options } from '../cli/ctags/options.js';
import { FlagTable } from '../cli/flags.js';
import { SILENT_TERMINAL } from '../cli/terminal.js';
import { UserError } from '../system/errors.js';
import { decodeUtf8, encodeUtf8 } from '../tags/byte-string.js';
import { defaultSetup } from '../tags/setup.js';
import { registered } from './registry.js';

/** Gives the program's own errors their text as a plain string. */
export function withPlainErrors<Result>(run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    if (error instanceof Exit) throw new TypeError('a flag that prints and exits is of no use here');
    throw error instanceof UserError ? new Error(decodeUtf8(error.message)) : error;
  }
}

/** Here a flag that the command would only warn about is an error. */
export function optionsFrom(flags: readonly string[]): Options {
  const options = new Options(SILENT_TERMINAL, new FlagTable(CTAGS_FLAGS, 'ctags'));
  const { settings } = options;
  for (const language of registered.toReversed()) {
    settings.languages = settings.languages.filter(({ name }) => name.toLowerCase() !== language.name.toLowerCase());
    for (const other of settings.languages)
      other.extensions = other.extensions.filter((each) => !language.extensions?.includes(each));
    settings.languages.push(defaultSetup(language));
  }
  options.fatalWarnings = true;
  options.outputPath = '-';
  const [operand] = withPlainErrors(() => options.table.operandsOf(flags.map(encodeUtf8), options));
  if (operand !== undefined) throw new TypeError(`"${decodeUtf8(operand)}" is not a flag`);
  return options;
}
