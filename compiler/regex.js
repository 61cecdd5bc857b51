// Turns a regular expression over bytes into backtracking code. Each piece is a function that takes an address in the
// subject, goes on to the piece behind it, and returns the end of the whole match or else 0.
import { RegExpParser, visitRegExpAST } from '@eslint-community/regexpp';
import { functionText } from './functions.js';

const ALL_BYTES = Array.from({ length: 256 }, (_, byte) => String.fromCharCode(byte));
/** As many as the runtime has room for. */
const MAX_GROUPS = 9;

const isOneByte = ({ type }) => /^Character/.test(type);

/** For each of the first few bytes that every match has, the set of those that it can be. */
function leadingBytes(pattern, membersOf) {
  const sets = [0, 1, 2].map(() => ALL_BYTES.map(() => 0));
  let known = sets.length;
  const follow = ([node, ...rest], position) => {
    if (position >= known) return;
    if (!node || node.type === 'Backreference') known = position;
    else if (node.type === 'Assertion') follow(rest, position);
    else if (node.type === 'Quantifier') {
      const counts = [0, 1, 2, 3].filter((count) => count >= Math.min(node.min, 3) && count <= node.max);
      // Beyond three rounds, nothing more is known.
      for (const count of counts) follow([...Array(count).fill(node.element), ...(count < 3 ? rest : [])], position);
    } else if (isOneByte(node)) {
      for (const [byte, isMember] of membersOf(node).entries()) sets[position][byte] |= isMember;
      follow(rest, position + 1);
    } else for (const { elements } of node.alternatives) follow([...elements, ...rest], position);
  };
  follow([pattern], 0);
  return sets.slice(0, known);
}

class Matcher {
  pieces = [];
  groups = [];

  constructor(unit, regex, name) {
    Object.assign(this, { unit, regex, name });
    this.pattern = new RegExpParser().parsePattern(regex.source);
    visitRegExpAST(this.pattern, { onCapturingGroupEnter: (group) => this.groups.push(group) });
    if (/[uvd]/.test(regex.flags) || this.groups.length > MAX_GROUPS) this.#refuse('its flags or its many groups');
  }

  /** Defines the function that finds the first match from an address on. */
  text() {
    const { alternatives } = this.pattern;
    const match = this.#alternatives(alternatives, this.#piece('return at;'), 1);
    const isAnchored = !this.regex.multiline && alternatives.every(({ elements }) => elements[0]?.kind === 'start');
    const unset = this.groups.map((_, i) => `setBound(${2 * i + 3}, 0);`).join(' ');
    const attempt = `const end = ${match}(at); if (end) { setBound(0, at); setBound(1, end); return ${this.groups.length + 1}; }`;
    const search = this.regex.sticky || isAnchored ? attempt : this.#everywhere(attempt);
    return this.pieces.join('') + functionText(`indirect_${this.name}`, ['at'], `${unset} ${search} return 0;`);
  }

  /** Tries each place, but passes 16 at a time whose first bytes cannot begin a match. */
  #everywhere(attempt) {
    const sets = leadingBytes(this.pattern, (node) => this.#membersOf(node));
    if (sets.length === 0) return `for (; at <= subjectEnd; at++) { ${attempt} }`;
    const candidates = sets.map((set, i) => `members(block + ${i}, ${this.unit.table(set)})`).join(' & ');
    return `for (let block = at; block < subjectEnd; block += 16) {
      for (let found = ${candidates}; found; found &= found - 1) {
        if ((at = block + ctz(found)) >= subjectEnd) return 0;
        ${attempt}
      }
    }`;
  }

  /** JavaScript's own matcher says which bytes a node matches. */
  #membersOf({ raw }) {
    const single = new RegExp(raw, this.regex.flags.replace(/[gym]/g, ''));
    return ALL_BYTES.map((character) => Number(single.test(character)));
  }

  #refuse(what) {
    throw new Error(`cannot compile ${this.regex}, for ${what}`);
  }

  #reserve() {
    return `${this.name}_${this.pieces.push('') - 1}`;
  }

  #piece(body, name = this.#reserve()) {
    this.pieces.push(functionText(name, ['at'], body));
    return name;
  }

  /** Whether the byte beside `at` is one that the node matches. */
  #takes(node, step, at = 'at') {
    const members = this.#membersOf(node);
    const byte = `i32(load<u8>(${step > 0 ? at : `${at} - 1`}))`;
    const isSingle = members.indexOf(1) === members.lastIndexOf(1);
    const test = isSingle ? `${byte} == ${members.indexOf(1)}` : `load<u8>(${this.unit.table(members)} + ${byte}) != 0`;
    return `(${step > 0 ? `${at} < subjectEnd` : `${at} > subjectStart`} && ${test})`;
  }

  /** `step` is -1 in a look-behind. */
  #alternatives(alternatives, next, step) {
    const firsts = alternatives.map(({ elements }) =>
      (step > 0 ? elements.toReversed() : elements).reduce((rest, element) => this.#element(element, rest, step), next),
    );
    if (firsts.length === 1) return firsts[0];
    return this.#piece(
      `let end = 0; ${firsts.map((first) => `if (end = ${first}(at)) return end;`).join(' ')} return 0;`,
    );
  }

  #element(node, next, step) {
    if (isOneByte(node)) return this.#piece(`return ${this.#takes(node, step)} ? ${next}(at + ${step}) : 0;`);
    if (node.type === 'Group') return this.#alternatives(node.alternatives, next, step);
    if (node.type === 'Assertion') return this.#piece(`return ${this.#assertion(node)} ? ${next}(at) : 0;`);
    if (node.type === 'Quantifier')
      return isOneByte(node.element) ? this.#run(node, next, step) : this.#loop(node, next, step);
    if (step < 0 || (node.type === 'Backreference' && this.regex.ignoreCase)) this.#refuse(node.raw);
    const bound = 2 * (this.groups.indexOf(node.resolved ?? node) + 1);
    if (node.type === 'Backreference')
      return this.#piece(`at = repeatGroup(${bound}, at); return at ? ${next}(at) : 0;`);
    const marking = (index, rest) =>
      this.#piece(
        `const old = getBound(${index}); setBound(${index}, at); const end = ${rest}(at); if (!end) setBound(${index}, old); return end;`,
      );
    return marking(bound, this.#alternatives(node.alternatives, marking(bound + 1, next), step));
  }

  #assertion(node) {
    const { multiline } = this.regex;
    if (node.kind === 'start') return multiline ? 'beginsLine(at)' : 'at == subjectStart';
    if (node.kind === 'end') return multiline ? 'endsLine(at)' : 'at == subjectEnd';
    const comparison = node.negate ? '==' : '!=';
    if (node.kind === 'word')
      return `${this.#takes({ raw: '\\w' }, -1)} ${comparison} ${this.#takes({ raw: '\\w' }, 1)}`;
    return `${this.#alternatives(node.alternatives, this.#piece('return at;'), node.kind === 'lookahead' ? 1 : -1)}(at) ${comparison} 0`;
  }

  /** A repeated byte needs no recursion. */
  #run({ element, min, max, greedy }, next, step) {
    const more = `${Number.isFinite(max) ? `count < ${max} && ` : ''}${this.#takes(element, step)}`;
    const attempt = `const end = ${next}(at); if (end) return end;`;
    const advance = `count++; at += ${step};`;
    if (!greedy)
      return this.#piece(
        `let count = 0; while (true) { if (count >= ${min}) { ${attempt} } if (!(${more})) return 0; ${advance} }`,
      );
    return this.#piece(
      `let count = 0; while (${more}) { ${advance} } for (; count >= ${min}; count--) { ${attempt} at -= ${step}; } return 0;`,
    );
  }

  #loop({ element, min, max, greedy }, next, step) {
    if (max > 1 && this.groups.some(({ start, end }) => start > element.start && end <= element.end))
      this.#refuse('a group inside a repetition');
    const loop = this.#reserve();
    const [count, start] = [`${loop}_count`, `${loop}_start`];
    this.pieces.push(`let ${count} = 0, ${start} = 0;\n`);
    const save = `const oldCount = ${count}, oldStart = ${start};`;
    const restore = `${count} = oldCount; ${start} = oldStart;`;
    // Once it has matched often enough, a round must not be empty.
    const body = this.#element(
      element,
      this.#piece(`return at == ${start} && ${count} > ${min} ? 0 : ${loop}(at);`),
      step,
    );
    const again = `if (${Number.isFinite(max) ? `oldCount < ${max}` : 'true'}) { ${count}++; ${start} = at; const end = ${body}(at); ${restore} if (end) return end; }`;
    const leave = `if (oldCount >= ${min}) { const end = ${next}(at); if (end) return end; }`;
    this.#piece(`${save} ${greedy ? again + leave : leave + again} return 0;`, loop);
    return this.#piece(`${save} ${count} = 0; const end = ${loop}(at); ${restore} return end;`);
  }
}

/** The matchers, and `findMatch`, which runs one by its number and returns how many groups it has set. */
export function compileRegexes(unit, regexes) {
  const matchers = regexes.map((regex, i) => new Matcher(unit, regex, `regex${i}`).text());
  const cases = regexes.map((_, i) => `case ${i}: return indirect_regex${i}(at);\n`).join('');
  return matchers.join('') + functionText('findMatch', ['id', 'at'], `switch (id) {\n${cases}}\nreturn 0;`);
}
