// Rewrites the TypeScript that the grammar misreads, keeping every offset.
import { isComponent, scriptsOnly } from '../../components.js';

const VARIANCE = /(?<=[<,]\s{0,20})(?:in out|in|out)(?= [A-Z_])/g;
/** A call signature that begins with its type parameters, or a comment or string that might hide one. */
const GENERIC_LINE =
  /\/\*[\s\S]*?(?:\*\/|$)|\/\/[^\n]*|"[^"\n]*"|(?<=\n[ \t]{0,80})[ \t]<(?=[A-Za-z_\n])|[\w$]+|=>|\S/g;
const ENDS_TYPE = /^(?!(?:return|yield|await|new|function)$)[\w$>)\]}"]/;

/** The grammar takes such a signature for type arguments of the member above it, unless a semicolon parts them. */
function withSemicolons(text: string): string {
  if (!/\n[ \t]+</.test(text)) return text;
  let previous = '';
  return text.replace(GENERIC_LINE, (token) => {
    const isParted = /^[ \t]</.test(token) && ENDS_TYPE.test(previous);
    if (!/^\/[/*]/.test(token)) previous = token;
    return isParted ? ';<' : token;
  });
}

/** Only in such a file is `<T>` never an element. */
export const isPlainTypeScript = (file: string): boolean => /\.[cm]?ts$/.test(file) || isComponent(file);

export function prepare(text: string, file: string): string {
  const script = isComponent(file) ? scriptsOnly(text, file) : text;
  const plain = script.replace(VARIANCE, (word) => ' '.repeat(word.length));
  return isPlainTypeScript(file) ? withSemicolons(plain) : plain;
}
