import { type AddressStyle, FORMAT_NAMES } from '../../../formats/format.js';
import { parseTemplate } from '../../../formats/xref.js';
import { canDecode, canEncode } from '../../../sources/encoding.js';
import { causeOf, UserError } from '../../../system/errors.js';
import type { ByteString } from '../../../tags/byte-string.js';
import { booleanFlag, type FlagUse, invalidValue, parseBoolean, parseCount } from '../../flags.js';
import type { CtagsFlag, CtagsSection, Options } from '../options.js';
import { setMember } from '../selection.js';

const ADDRESS_STYLES: readonly AddressStyle[] = ['number', 'pattern', 'mixed', 'combine'];

/** A flag that stands for another with a certain value. */
function shorthand(name: string, full: string): CtagsFlag {
  return {
    names: [name],
    help: `The same as ${full}.`,
    apply: (options) => options.apply(full),
  };
}

function inputEncoding({ settings }: Options, value: ByteString, use: FlagUse): string {
  if (!canDecode(value)) throw invalidValue(use, value, 'the name of an encoding');
  settings.outputEncoding ??= 'UTF-8';
  return value;
}

/** Also turns on the fields that the template shows, since scanners leave out those that are off. */
function checkTemplate(options: Options, template: ByteString, use: FlagUse): void {
  try {
    for (const part of parseTemplate(template)) {
      if (typeof part === 'string') continue;
      if (part.language === undefined) options.settings.format.fields.add(part.field);
      else options.apply(`--fields-${part.language === '*' ? 'all' : part.language}=+{${part.field}}`);
    }
  } catch (error) {
    throw new UserError(`in ${use.name}, ${causeOf(error)}`);
  }
}

export const OUTPUT_FLAGS: CtagsSection = {
  title: 'Output',
  flags: [
    {
      names: ['-f', '-o'],
      takes: '<file>',
      help: 'Write to this file (default: tags, or TAGS for Emacs); - is the standard output.',
      apply: (options, value, use) => {
        if (/^-./.test(value)) throw new UserError(`${use.name} needs a file name; to use this one, write ./${value}`);
        options.outputPath = value;
        options.choose('output');
      },
    },
    booleanFlag(['-a', '--append'], 'Add to the tags that the file already holds.', (options, on) => {
      options.append = on;
    }),
    {
      names: ['--output-format'],
      takes: `(${FORMAT_NAMES.join('|')})`,
      help: 'Choose the format (default: u-ctags). Without -f, xref and json go to the standard output.',
      apply: (options, value, use) => {
        const format = FORMAT_NAMES.find((name) => name === value);
        if (!format) throw invalidValue(use, value, FORMAT_NAMES.join(', '));
        options.formatName = format;
        setMember(options.settings.pseudoTags, 'JSON_OUTPUT_VERSION', format === 'json');
      },
    },
    shorthand('-e', '--output-format=etags'),
    shorthand('-x', '--output-format=xref'),
    {
      names: ['--format'],
      takes: '(1|2)',
      help: 'Choose the version of the vi format; 1 has no fields (default: 2).',
      apply: ({ settings }, value, use) => {
        if (value !== '1' && value !== '2') throw invalidValue(use, value, '1 or 2');
        settings.format.version = value === '1' ? 1 : 2;
      },
    },
    {
      names: ['--_xformat'],
      takes: '<template>',
      help: "Lay out xref lines: %N or %{name} is a field, %{LANG.name} a language's own, %-16N pads and %.16N cuts.",
      apply: (options, value, use) => {
        checkTemplate(options, value, use);
        options.settings.format.template = value;
        options.choose('template');
      },
    },
    {
      names: ['--sort'],
      mayTake: '(yes|no|foldcase)',
      help: 'Sort the tags (default: yes); foldcase ignores case.',
      apply: (options, value, use) => {
        if (/^f(?:old(?:case)?)?$/i.test(value)) options.order = 'foldcase';
        else options.order = parseBoolean(value, use) ? 'bytes' : 'input';
      },
    },
    shorthand('-u', '--sort=no'),
    {
      names: ['--excmd'],
      takes: `(${ADDRESS_STYLES.join('|')})`,
      help: 'Address tags by line number, by search pattern (as mixed does, the default), or by both.',
      apply: ({ settings }, value, use) => {
        const style = ADDRESS_STYLES.find((name) => name[0] === value[0]);
        if (!style) throw invalidValue(use, value, ADDRESS_STYLES.join(', '));
        settings.format.address = style;
      },
    },
    shorthand('-n', '--excmd=number'),
    shorthand('-N', '--excmd=pattern'),
    {
      names: ['-B', '-F'],
      help: 'Write patterns that search backward (-B) or forward (-F, the default).',
      apply: ({ settings }, _, use) => {
        settings.format.backward = use.name === '-B';
      },
    },
    {
      names: ['--pattern-length-limit'],
      takes: '<N>',
      help: 'Cut patterns after N bytes (default: 96); 0 never cuts.',
      apply: ({ settings }, value, use) => {
        settings.format.patternLimit = parseCount(value, use, 0);
      },
    },
    {
      names: ['--tag-relative'],
      mayTake: '(yes|no|always|never)',
      help: 'Write paths relative to the tags file: relative ones (yes, the default for Emacs) or all; never makes them absolute.',
      apply: (options, value, use) => {
        if (/^always$/i.test(value)) options.pathStyle = 'always-relative';
        else if (/^never$/i.test(value)) options.pathStyle = 'absolute';
        else options.pathStyle = parseBoolean(value, use) ? 'relative' : 'as-given';
      },
    },
    booleanFlag(
      ['--use-slash-as-filename-separator'],
      'On Windows, write paths with / and not \\ (default: yes for u-ctags, otherwise no).',
      (options, on) => {
        options.usesSlashes = on;
      },
    ),
    {
      names: ['--etags-include'],
      takes: '<file>',
      help: 'Refer Emacs to a further TAGS file. An empty value clears the list.',
      apply: (options, value) => {
        options.includes = value ? [...options.includes, value] : [];
      },
    },
    {
      names: ['--input-encoding'],
      takes: '<encoding>',
      help: 'Convert sources from this encoding, unless they have a byte-order mark.',
      apply: (options, value, use) => {
        options.settings.inputEncoding = inputEncoding(options, value, use);
      },
    },
    {
      names: ['--input-encoding-<LANG>'],
      takes: '<encoding>',
      help: 'The same for one language.',
      apply: (options, value, use) => {
        options.requireLanguage(use.subject, use).encoding = inputEncoding(options, value, use);
      },
    },
    {
      names: ['--output-encoding'],
      takes: '<encoding>',
      help: 'Write tags in this encoding (default: UTF-8 for converted sources, else their own).',
      apply: ({ settings }, value, use) => {
        if (!canEncode(value) || /^(?:utf-?(?:16|32)|ucs)/i.test(value)) {
          throw invalidValue(use, value, 'an encoding that extends ASCII');
        }
        settings.outputEncoding = value;
      },
    },
  ],
};
