// Each export takes a text and gives one, and must do so alike as JavaScript and compiled.

const PATTERNS = [
  /a+b|(c)(d)?/g,
  /^(?:ab|a)*?c$/m,
  /(?<=[ab] )\w{1,3}(?!\d)/g,
  /(["'])(?:\\.|(?!\1)[^\\]){0,3}\1?/gs,
  /\b(?:a*|b)+\B/g,
  /\s*$|A.C/gi,
  /(?<!^|\n)[^a-c\xe9]/y,
];

export function regexes(text: string): string {
  const results = PATTERNS.map((pattern) => {
    pattern.lastIndex = 1;
    const match = pattern.exec(text);
    const found = `${match?.index}:${match?.join('|')}:${pattern.lastIndex}`;
    return pattern === PATTERNS[6] ? found : `${found}:${text.search(pattern)}:${text.replace(pattern, '<$&$1$$>')}`;
  });
  return results.join(';') + text.replace(/(a)|b/g, (whole, a: string | undefined) => (a ? `${whole}${whole}` : ''));
}

export function strings(text: string): string {
  const half = text.length >> 1;
  const piece = text.slice(half, half + 2);
  const numbers = [text.indexOf(piece), text.indexOf('ab', half), text.lastIndexOf(piece, half), -text.length];
  const truths = [
    text.startsWith(piece, half),
    text.endsWith(piece),
    text < piece,
    text.charCodeAt(3) < 98,
    !text.trimEnd(),
  ];
  const parts = [text.slice(-3, -1), text[2] ?? '?', text.toLowerCase(), text.length.toString(16).padStart(3, '0')];
  return [numbers.join(), truths.map((truth) => Number(truth)).join(''), ...parts, ...text.split('a', 3)].join('/');
}

export function collections(text: string): string {
  const counts = new Map<string, number>();
  const codes = new Set<number>();
  for (let i = 0; i < text.length; i++) {
    const key = text.slice(i, i + 2);
    counts.set(key, (counts.get(key) ?? 0) + 1);
    if (!codes.delete(text.charCodeAt(i))) codes.add(text.charCodeAt(i));
    if (i % 7 === 6) counts.delete(text.slice(i - 3, i - 1));
  }
  const entries = [...counts].sort(([, a], [, b]) => b - a).map(([key, count]) => `${key}=${count}`);
  const sparse: number[] = [];
  sparse[text.length % 5] = codes.size;
  return `${entries.reverse().join()} ${[...codes].filter((code) => code > 97).join()} ${sparse.join()} ${sparse.at(-9)}`;
}

interface Named {
  readonly name: string;
  note?: string;
}

abstract class Shape implements Named {
  protected sides = 0;

  constructor(readonly name: string = 'shape') {}

  get label(): string {
    return `${this.name}/${this.area(2)}`;
  }

  abstract area(scale: number): number;
}

class Square extends Shape {
  protected override sides = 4;

  area(scale: number): number {
    return scale * this.sides;
  }
}

class Cube extends Square {
  override area(): number {
    return 6 * super.area(this.name.length);
  }
}

export function objects(text: string): string {
  const shapes = [new Square(), new Cube(text)];
  const plain: Named = { name: text.slice(1) };
  plain.note ??= text && 'noted';
  const named: Named[] = [...shapes, plain, { ...plain, name: 'copy' }];
  let calls = 0;
  const describe = ({ name, note = '-' }: Named): string => `${calls++}${name}${note}`;
  switch (text.slice(0, 1)) {
    case 'a':
      calls += 10;
      break;
    default:
      calls--;
  }
  return `${named.map(describe).join()} ${shapes.map(({ label }) => label).join()} ${calls} ${named[9]?.name.length}`;
}
