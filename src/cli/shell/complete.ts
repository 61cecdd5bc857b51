// Works out what can stand at the end of a command line, whatever the shell.
import type { ByteString } from '../../tags/byte-string.js';
import type { Command } from '../commands.js';
import type { FlagHelp } from '../flags.js';
import { SHELL_HELP } from '../help.js';
import { flagOffer, valueOffer } from './flag-offers.js';
import { type Offer, offerOf, wordsOffer } from './offer.js';
import { tagOffer } from './tag-offers.js';

interface Reading {
  operands: number;
  flagsEnded: boolean;
  /** The flag whose value comes next. */
  waiting?: FlagHelp | undefined;
  tagsFile?: ByteString;
}

const flagsOf = (command: Command): FlagHelp[] => command.module.help.flatMap(({ flags }) => flags);

function flagNamed(flags: readonly FlagHelp[], name: ByteString): FlagHelp | undefined {
  const exact = flags.find(({ names }) => names.includes(name));
  if (exact || !name.startsWith('--')) return exact;
  const longer = flags.filter(({ names }) => names.some((full) => full.startsWith(name)));
  return longer.length === 1 ? longer[0] : undefined;
}

/** The flag in a word that has or needs a value, and where in the word the value starts, if it does. */
function valuedFlag(flags: readonly FlagHelp[], word: ByteString): { flag?: FlagHelp | undefined; start?: number } {
  if (word.startsWith('--')) {
    const equals = word.indexOf('=');
    if (equals >= 0) return { flag: flagNamed(flags, word.slice(0, equals)), start: equals + 1 };
    const flag = flagNamed(flags, word);
    return flag?.takes ? { flag } : {};
  }
  for (let i = 1; i < word.length; i++) {
    const flag = flagNamed(flags, `-${word[i]}`);
    if (flag?.takes) return i + 1 < word.length ? { flag, start: i + 1 } : { flag };
  }
  return {};
}

/** Unlike `FlagTable`, this applies no flag and rejects none. */
function read(flags: readonly FlagHelp[], words: readonly ByteString[]): Reading {
  const reading: Reading = { operands: 0, flagsEnded: false };
  const noteValue = (flag: FlagHelp | undefined, value: ByteString): void => {
    if (flag?.names.includes('--tag-file')) reading.tagsFile = value;
    reading.waiting = undefined;
  };
  for (const word of words) {
    if (reading.waiting) noteValue(reading.waiting, word);
    else if (reading.flagsEnded || !/^-./.test(word)) reading.operands++;
    else if (word === '--') reading.flagsEnded = true;
    else {
      const { flag, start } = valuedFlag(flags, word);
      if (start === undefined) reading.waiting = flag;
      else noteValue(flag, word.slice(start));
    }
  }
  return reading;
}

function commandOffer(commands: readonly Pick<Command, 'name' | 'summary'>[], typed: ByteString): Offer {
  return wordsOffer(
    commands.map(({ name, summary }) => ({ text: name, description: summary })),
    typed,
  );
}

/** Goes by the placeholders in the command's usage. */
function operandOffer(commands: readonly Command[], usage: string, reading: Reading, typed: ByteString): Offer {
  const isFirst = reading.operands === 0;
  if (usage.includes('NAME...') || (isFirst && usage.includes('NAME'))) return tagOffer(typed, reading.tagsFile);
  if (isFirst && usage.startsWith('FOLDER')) return offerOf('folders');
  const tools = commands.filter(({ replacesTool }) => replacesTool);
  if (usage.includes('COMMAND')) return commandOffer(tools, typed);
  return offerOf(/PATH|FILE|MODULE/.test(usage) ? 'files' : 'words');
}

/** `before` are the arguments before the one that is being typed. */
export function complete(commands: readonly Command[], before: readonly ByteString[], typed: ByteString): Offer {
  const [first] = before;
  if (first === undefined && !typed.startsWith('-')) {
    const offer = commandOffer([...commands, { name: 'help', summary: "Print a command's help" }], typed);
    return offer.candidates.some(({ text }) => text.startsWith(typed)) ? offer : offerOf('files');
  }
  if (before.length === 1 && (first === 'help' || first === '--man')) return commandOffer(commands, typed);
  const named = commands.find(({ name }) => name === first);
  const command = named ?? commands[0];
  const isShellFlag = first === undefined || flagNamed(SHELL_HELP.flags, first) !== undefined;
  const flags = [...flagsOf(command), ...(isShellFlag ? SHELL_HELP.flags : [])];
  const reading = read(flags, before.slice(named ? 1 : 0));
  if (reading.waiting) return valueOffer(reading.waiting, typed, '');
  if (reading.flagsEnded || !typed.startsWith('-')) return operandOffer(commands, command.module.usage, reading, typed);
  const { flag, start } = valuedFlag(flags, typed);
  if (start === undefined) return flagOffer(flags, typed);
  if (flag?.mayTake === '<command>')
    return { ...commandOffer(commands, typed.slice(start)), lead: typed.slice(0, start) };
  return flag ? valueOffer(flag, typed.slice(start), typed.slice(0, start)) : offerOf('words');
}
