import { lineEnd } from '../scan/skip.js';
import type { EtagsRule } from '../tags/rules.js';
import { newKind } from '../tags/setup.js';
import type { TagSink } from '../tags/sink.js';
import { expand, LineFilter, matcherFor, withinBudget } from './matching.js';
import type { Matcher } from './regex/matcher.js';

/** TAGS files do not show kinds. */
const KIND = newKind('r', 'regex', 'matches of --regex');

/** A tag's text is its line through the end of the match, and a match over several lines is placed at its last. */
function addTag(rule: EtagsRule, matcher: Matcher, tags: TagSink): void {
  const { source } = tags;
  const end = matcher.end(0);
  const offset = rule.spansLines ? Math.min(end, source.length - 1) : matcher.start(0);
  const name = rule.name === undefined ? source.text.slice(matcher.start(0), end) : expand(rule.name, matcher, source);
  const tag = tags.addNamed(KIND, name, offset);
  tag.patternEnd = rule.spansLines ? end + 1 : end;
  tag.etagsForm = rule.name === undefined ? 'nameless' : 'whole text';
}

function runRule(rule: EtagsRule, tags: TagSink): void {
  const { source } = tags;
  const matcher = matcherFor(rule.pattern, source);
  const filter = new LineFilter(matcher, source);
  for (let start = 0; start < source.length; ) {
    const end = lineEnd(source, start);
    const limit = rule.spansLines ? source.length : end;
    const matched = filter.admits(start, limit) && matcher.matchAt(start, limit) && matcher.end(0) > start;
    if (matched) addTag(rule, matcher, tags);
    start = (matched ? lineEnd(source, matcher.end(0) - 1) : end) + 1;
  }
}

export function runEtagsRules(rules: readonly EtagsRule[], tags: TagSink): void {
  for (const rule of rules) {
    if ((rule.language ?? tags.language.name) === tags.language.name) withinBudget(tags, () => runRule(rule, tags));
  }
}
