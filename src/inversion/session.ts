// One thread's work: checks the module and the query, and runs the search.
import { Loader } from './check/loader.js';
import { checkEvaluation, checkInversion, type Output } from './check/query.js';
import type { ModuleScope } from './check/scope.js';
import { compile } from './compiler/compile.js';
import { InversionError } from './errors.js';
import { Logic } from './logic/index.js';
import { type Cell, holdsUnknown, listCell } from './machine/cells.js';
import { application } from './machine/machine.js';
import { Printer, textOf } from './print.js';
import type { Answer, Query, Report, Strategy, Task } from './protocol.js';
import { Engine, type Observer } from './search/engine.js';
import type { Exchange } from './search/exchange.js';
import { BreadthFirst, Concurrent, DepthFirst, IterativeDeepening } from './search/frontiers.js';
import { Parallel } from './search/parallel.js';
import { type Frontier, Search } from './search/search.js';

const FRONTIERS: Readonly<Record<Strategy, (host: Host) => Frontier>> = {
  'breadth-first': () => new BreadthFirst(),
  'depth-first': () => new DepthFirst(),
  'iterative-deepening': () => new IterativeDeepening(),
  parallel: ({ exchange }) => (exchange ? new Parallel(exchange) : new Concurrent()),
  concurrent: () => new Concurrent(),
};

export interface Host {
  /** The folder of the Haskell library. */
  readonly library: string;
  /** Leads to the other threads, if there are any. */
  readonly exchange?: Exchange | undefined;
  report(report: Report): void;
  /** May throw to end the search. */
  tick(): void;
}

/** An output, ready to run. */
interface Printable extends Omit<Output, 'show'> {
  readonly show: Cell | undefined;
}

const printable = (output: Output): Printable => ({ ...output, show: output.show && compile(output.show) });

/** Evaluates the texts of the values that can be shown, and leaves the answer in the box for the end of the branch. */
function finish(
  { machine }: Logic,
  values: readonly Cell[],
  outputs: readonly Printable[],
  box: { answer?: Answer },
): void {
  const texts = outputs.map(({ show }, i) =>
    show && !holdsUnknown(values[i]) ? application(show, [values[i]]) : undefined,
  );
  machine.afterwards(() => {
    const printer = new Printer();
    const unknowns = outputs.map(({ name, type }, i) => {
      const text = texts[i];
      return { name, value: text === undefined ? printer.print(values[i], type) : textOf(text) };
    });
    box.answer = {
      text: unknowns.length === 1 ? unknowns[0].value : `(${unknowns.map(({ value }) => value).join(',')})`,
      unknowns,
    };
  });
  for (const text of texts) if (text !== undefined) machine.afterwards(() => machine.evaluate(text, () => {}));
}

export class Session {
  constructor(
    private readonly task: Task,
    private readonly host: Host,
  ) {}

  run(): Promise<void> {
    const { file, query } = this.task;
    const scope = new Loader(this.host.library).load(file);
    return query.kind === 'invert' ? this.invert(query, scope) : this.evaluate(query.expression, scope);
  }

  private async invert(
    { fn, result, fixed, free, strategy }: Query & { kind: 'invert' },
    scope: ModuleScope,
  ): Promise<void> {
    const goal = checkInversion(fn, result, fixed, scope);
    this.reportWarnings(scope);
    const [call, target] = [compile(goal.call), compile(goal.result)];
    const outputs = goal.unknowns.map(printable);
    const box: { answer?: Answer } = {};
    const seen = strategy === 'iterative-deepening' ? new Set<string>() : undefined;
    const start = (logic: Logic): void => {
      const { machine } = logic;
      const unknowns = logic.unknownsOf(outputs.map(({ type }) => type));
      const wanted = application(target, unknowns);
      machine.afterwards(() => finish(logic, unknowns, outputs, box));
      machine.afterwards(() => logic.ground(listCell(unknowns), () => free));
      machine.afterwards(() => logic.unify(application(call, unknowns), wanted, goal.isResultOpen));
      if (goal.isResultOpen) logic.normalize(wanted);
    };
    await this.search(FRONTIERS[strategy](this.host), start, {
      solved: () => {
        const answer = box.answer as Answer;
        if (!seen?.has(answer.text)) this.host.report({ kind: 'answer', answer });
        seen?.add(answer.text);
      },
    });
  }

  private async evaluate(expression: string, scope: ModuleScope): Promise<void> {
    const { value, output } = checkEvaluation(expression, scope);
    this.reportWarnings(scope);
    const [cell, outputs] = [compile(value), [printable(output)]];
    const box: { answer?: Answer } = {};
    let message: Cell | undefined;
    const failed = (given: Cell | undefined): void => {
      message = given;
    };
    const start = (logic: Logic): void => {
      // A value that is shown is evaluated only as far as its instance looks.
      if (output.show)
        logic.machine.evaluate(application(outputs[0].show as Cell, [cell]), (text) => {
          box.answer = { text: textOf(text), unknowns: [] };
        });
      else {
        logic.machine.afterwards(() => finish(logic, [cell], outputs, box));
        logic.normalize(cell);
      }
    };
    await this.search(new DepthFirst(), start, {
      solved: () => this.host.report({ kind: 'answer', answer: box.answer as Answer }),
      failed,
    });
    // Evaluating the message may itself meet an error, which then takes its place.
    while (message !== undefined) {
      const text = message;
      const solved = (): never => {
        throw new InversionError(textOf(text));
      };
      message = undefined;
      await this.search(new DepthFirst(), (logic) => logic.normalize(text), { solved, failed });
    }
  }

  private reportWarnings({ warnings }: ModuleScope): void {
    if (!this.task.thread) for (const message of warnings.values()) this.host.report({ kind: 'warning', message });
  }

  private search(
    frontier: Frontier,
    start: (logic: Logic) => void,
    observer: Pick<Observer, 'solved' | 'failed'>,
  ): Promise<void> {
    const { host } = this;
    const logic: Logic = new Logic(new Search(frontier, () => start(logic)));
    const undecided = (reason: string): void => host.report({ kind: 'undecided', reason });
    return new Engine(logic.machine, { ...observer, undecided, tick: host.tick }).run();
  }
}
