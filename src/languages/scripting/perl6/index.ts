import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import type { Language } from '../../../tags/language.js';
import { KINDS, Parser } from './parser.js';

const PERL_5_LINE = [
  String.raw`package +[\w:]+ *(?:;|v?\d)`,
  `use +(?:v?5|strict|warnings|feature|utf8|parent|base|Moo|Object::Pad|Feature::|Syntax::|experimental +[q'"])`,
  String.raw`=(?:head\d|pod|encoding)|__(?:END|DATA)__`,
].join('|');

const RAKU_LINE = [
  `use +(?:v6|MONKEY|nqp;|NativeCall)|=begin +pod|unit +(?:module|class|role|grammar|package) `,
  String.raw`(?:my|our) +(?:class|role|grammar|module|enum|subset|constant) +[\w$@%]`,
  String.raw`(?:grammar|module|token|rule|regex) +[\w:-]+ *[{;<]|(?:class|role) +[\w:-]+ +(?:is|does) `,
  String.raw`has +(?:[\w:]+ +)?[$@%&][.!]\w|(?:multi|proto) +(?:sub|method|token) |submethod +\w`,
  String.raw`(?:our +)?sub +[^\n]{1,200} is +export`,
].join('|');

export const perl6: Language = {
  name: 'Perl6',
  extensions: ['p6', 'pm6', 'pm', 'pl6'],
  // A line of Raku with no line of Perl 5 before it, whose documentation may well quote Raku.
  marks: new RegExp(String.raw`^(?:(?![ \t]*(?:${PERL_5_LINE}))[^\n]*\n)*?[ \t]*(?:${RAKU_LINE})`),
  kinds: KINDS,
  flatKinds: Object.keys(KINDS),
  scan(_, tags) {
    scanWithRecovery(
      () => new Parser(tags),
      (parser) => parser.file(),
    );
    tags.nestByExtent();
  },
};

export const raku: Language = {
  ...perl6,
  name: 'Raku',
  extensions: ['raku', 'rakumod', 'rakutest', 'rakudoc'],
  marks: undefined,
};
