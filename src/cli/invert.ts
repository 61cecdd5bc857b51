import { DEFAULT_MEMORY } from '../inversion/client.js';
import { BudgetError, evaluate, InversionError, invert, type Strategy } from '../inversion/index.js';
import { STRATEGIES } from '../inversion/protocol.js';
import { UserError } from '../system/errors.js';
import { type ByteString, decodeUtf8, encodeUtf8 } from '../tags/byte-string.js';
import { type FlagSection, FlagTable, invalidValue, parseCount, switchFlag } from './flags.js';
import { commandHelp, helpFlag } from './help.js';
import { messageLine, type Terminal, warn } from './terminal.js';

const enum Status {
  Answers,
  NoAnswer,
  Error,
  CutShort,
}

const LEAST_MEMORY = 64;

interface Options {
  readonly terminal: Terminal;
  readonly fixed: Record<number, string>;
  readonly onWarning: (message: string) => void;
  expression?: string;
  take?: number;
  free?: boolean;
  json?: boolean;
  search?: Strategy;
  jobs?: number;
  timeout?: number;
  memory?: number;
}

export const usage = '[OPTION]... MODULE (FUNCTION RESULT | --eval EXPR)';

export const help: readonly FlagSection<Options>[] = [
  {
    title: 'The question',
    flags: [
      {
        names: ['--fix'],
        takes: 'N=EXPR',
        help: 'Give argument N, counted from 1. Here and in RESULT, `_` and any name that is not in scope are unknowns.',
        apply(options, value, use) {
          const [, index, expression] = /^([1-9]\d*)=(.*)$/s.exec(value) ?? [];
          if (!index) throw invalidValue(use, value, 'a number from 1, "=" and an expression');
          options.fixed[Number(index)] = decodeUtf8(expression);
        },
      },
      {
        names: ['--eval'],
        takes: 'EXPR',
        help: 'Evaluate an expression forwards, and print its value.',
        apply: (options, value) => Object.assign(options, { expression: decodeUtf8(value) }),
      },
    ],
  },
  {
    title: 'The answers',
    flags: [
      {
        names: ['--take'],
        takes: 'N',
        help: 'Stop after N answers.',
        apply: (options, value, use) => Object.assign(options, { take: parseCount(value, use, 1) }),
      },
      switchFlag(
        ['--free'],
        'Print leftover unknowns as `var 1`, `var 2` and so on, and do not enumerate them.',
        'free',
      ),
      switchFlag(
        ['--json'],
        'Print a JSON object on a line for each answer, and one for how the search ended.',
        'json',
      ),
    ],
  },
  {
    title: 'The search',
    flags: [
      {
        names: ['--search'],
        takes: `(${STRATEGIES.join('|')})`,
        help: 'The order of the search; the first is the default. A first word will do, or bfs, dfs or iddfs.',
        apply(options, value, use) {
          const named = STRATEGIES.find((name) => name === value || name.startsWith(`${value}-`));
          const search = named ?? STRATEGIES[['bfs', 'dfs', 'iddfs'].indexOf(value)];
          if (!search) throw invalidValue(use, value, STRATEGIES.join(', '));
          options.search = search;
        },
      },
      {
        names: ['-j', '--jobs'],
        takes: 'N',
        help: 'The threads of a parallel search. The default is one for each core.',
        apply: (options, value, use) => Object.assign(options, { jobs: parseCount(value, use, 1) }),
      },
      {
        names: ['--timeout'],
        takes: 'SECONDS',
        help: 'Stop after this time. The default is no limit.',
        apply(options, value, use) {
          options.timeout = Number(value);
          if (!(options.timeout > 0)) throw invalidValue(use, value, 'a number above 0');
        },
      },
      {
        names: ['--memory'],
        takes: 'MIB',
        help: `Stop when the search takes this much memory. The default is ${DEFAULT_MEMORY}.`,
        apply: (options, value, use) => Object.assign(options, { memory: parseCount(value, use, LEAST_MEMORY) }),
      },
      helpFlag(() => commandHelp('invert', usage, help)),
    ],
  },
];

function printRecord({ terminal, json }: Options, record: object, plain?: string): void {
  const line = json ? JSON.stringify(record) : plain;
  if (line !== undefined) terminal.write(encodeUtf8(`${line}\n`));
}

async function answer(options: Options, [file, fn, result]: readonly string[]): Promise<Status> {
  const { expression } = options;
  let answers = 0;
  let end = 'complete';
  try {
    if (expression !== undefined) {
      const text = await evaluate(file, expression, options);
      printRecord(options, { _type: 'value', text }, text);
      return Status.Answers;
    }
    for await (const each of invert(file, fn, result, options)) {
      printRecord(options, { _type: 'answer', ...each }, each.text);
      if (++answers !== options.take) continue;
      end = 'take';
      break;
    }
  } catch (error) {
    if (!(error instanceof BudgetError)) throw error;
    options.terminal.writeError(messageLine(error.message));
    end = error.budget;
  }
  printRecord(options, { _type: 'end', end, answers });
  return answers > 0 ? Status.Answers : end === 'complete' ? Status.NoAnswer : Status.CutShort;
}

export async function run(args: readonly ByteString[], terminal: Terminal): Promise<number> {
  const onWarning = (message: string): void => warn(terminal, encodeUtf8(message));
  const options: Options = { terminal, fixed: {}, onWarning };
  try {
    const table = new FlagTable(help, 'gnu');
    // A negative number is a result, and not a flag.
    const operands = table.operandsOf(
      args.map((arg) => (/^-\d/.test(arg) ? `(${arg})` : arg)),
      options,
    );
    if (operands.length !== (options.expression === undefined ? 3 : 1))
      throw new UserError(`usage: tagsmith invert ${usage}`);
    return await answer(options, operands.map(decodeUtf8));
  } catch (error) {
    if (!(error instanceof InversionError || error instanceof UserError)) throw error;
    const isOurs = error instanceof InversionError;
    terminal.writeError(messageLine(isOurs ? encodeUtf8(error.message) : error.message));
    printRecord(options, {
      _type: 'error',
      message: isOurs ? error.reason : decodeUtf8(error.message),
      ...(isOurs && error.position),
    });
    return Status.Error;
  }
}
