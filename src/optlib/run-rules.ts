import { nextLine } from '../scan/skip.js';
import type { Rule } from '../tags/rules.js';
import type { TagSink } from '../tags/sink.js';
import { Actions } from './actions.js';
import { giveUp, LineFilter, matcherFor, withinBudget } from './matching.js';
import { runTables } from './tables.js';

/** Applies a language's rules to one source. A pattern that takes too long is dropped for that source. */
export class RuleRunner {
  private readonly actions: Actions;

  constructor(private readonly tags: TagSink) {
    this.actions = new Actions(tags);
  }

  /** The rules whose tags belong among those of a built-in scanner, line by line. */
  runOnLines(): void {
    this.actions.begin();
    this.runLineRules(false);
  }

  private runLineRules(isLate: boolean): void {
    const { actions, tags } = this;
    const { source } = tags;
    const entries = tags.language.setup.rules.line
      .filter((rule) => (rule.postrun ?? false) === isLate && actions.applies(rule))
      .map((rule) => {
        const matcher = matcherFor(rule.pattern, source);
        return { rule, matcher, filter: new LineFilter(matcher, source), dropped: false };
      });
    for (let start = 0; start < source.length && entries.length > 0; ) {
      const end = nextLine(source, start);
      for (const entry of entries) {
        if (entry.dropped || !entry.filter.admits(start, end)) continue;
        // For a POSIX pattern the line includes its newline, behind which nothing may begin.
        const limit = entry.rule.pattern.syntax === 'perl' && source.text[end - 1] === '\n' ? end - 1 : end;
        try {
          if (!entry.matcher.search(start, limit) || entry.matcher.start(0) === end) continue;
        } catch (error) {
          giveUp(tags, error);
          entry.dropped = true;
          continue;
        }
        actions.perform(entry.rule, entry.matcher, start);
        if (entry.rule.exclusive) break;
      }
      start = end;
    }
  }

  runOnWholeText(): void {
    const { actions, tags } = this;
    const { multiline, tables } = tags.language.setup.rules;
    for (const rule of multiline) if (actions.applies(rule)) withinBudget(tags, () => this.runMultiline(rule));
    if (tables.size > 0) withinBudget(tags, () => runTables(tables, actions, tags));
    this.runLineRules(true);
    actions.finish();
  }

  private runMultiline(rule: Rule): void {
    const { source } = this.tags;
    const matcher = matcherFor(rule.pattern, source);
    const filter = new LineFilter(matcher, source);
    for (
      let pos = 0;
      pos < source.length && filter.admits(pos, source.length) && matcher.search(pos, source.length);
    ) {
      pos = Math.max(this.actions.perform(rule, matcher).offset, matcher.start(0) + 1);
    }
  }
}
