import { Landmarks } from '../../scan/landmarks.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import { nameFile } from './file-names.js';

/** The languages of what a template makes, by the extension before `.erb`. */
const OUTPUTS = new Map(
  Object.entries({
    html: 'HTML',
    js: 'JavaScript',
    css: 'CSS',
    scss: 'SCSS',
    yml: 'Yaml',
    yaml: 'Yaml',
    sh: 'Sh',
    rb: 'Ruby',
  }),
);

/** Stands for what a tag prints, so that a name with it is known to be computed. */
const PRINTED = '\x7f';

const blanked = (text: ByteString): ByteString => text.replace(/[^\n]/g, ' ');

/** Two copies of the source: one with only the code, and one with only the text around it. */
function split(source: Source): { code: ByteString; output: ByteString } {
  const { text } = source;
  const [opens, closes] = [new Landmarks(source, /<%(?!%)/g), new Landmarks(source, '%>')];
  let [code, output] = ['', ''];
  for (let pos = 0; pos < text.length; pos = code.length) {
    const open = opens.from(pos);
    // A tag that was left open ends where the next begins.
    const next = opens.from(open + 2);
    const close = Math.min(closes.from(open + 2), next);
    const tag = text.slice(open, close === next ? close : close + 2);
    const ruby = tag.startsWith('<%#')
      ? blanked(tag)
      : tag.replace(/^<%[-=]{0,2}|-?%>$/g, (mark) => (mark[0] === '<' ? blanked(mark) : '\n'.padEnd(mark.length)));
    code += blanked(text.slice(pos, open)) + ruby;
    output += text.slice(pos, open) + (tag.startsWith('<%=') ? PRINTED + blanked(tag.slice(1)) : blanked(tag));
  }
  return { code, output };
}

function scan(source: Source, tags: TagSink<'template'>): void {
  // Rails renders `_form.html.erb` as "form".
  nameFile(tags, 'template', '_');
  const { code, output } = split(source);
  const language = OUTPUTS.get(
    /\.rhtml$/i.test(source.path) ? 'html' : (/\.(\w+)\.erb$/i.exec(source.path)?.[1] ?? ''),
  );
  tags.embed('Ruby', 0, source.length, code);
  if (language) tags.embed(language, 0, source.length, output, ({ name }) => !name.includes(PRINTED));
}

export const erb: Language = {
  name: 'ERB',
  extensions: ['erb', 'rhtml'],
  aliases: ['eruby'],
  kinds: { template: { letter: 'T', description: 'templates, by the names of their files' } },
  scan,
};
