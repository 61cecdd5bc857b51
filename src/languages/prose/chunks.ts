// R Markdown and Quarto: Markdown whose blocks of code have labels.
import { forEachLine } from '../../scan/line-rules.js';
import { trim } from '../../tags/byte-string.js';
import type { Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import { Extra, type Tag } from '../../tags/tag.js';

const FENCE = /^[ \t]*(`{3,}|~{3,})[ \t]*/;
const HEADER = /^\{\{?[A-Za-z]\w*/;
/** `{r name}`, `{r, name, echo=FALSE}` and `{r label="name"}`. */
const HEADER_LABEL = /^[ \t,]+["']?([^\s=,}"'][^=,}"']{0,256}?)["']?[ \t]{0,16}[,}]|\blabel[ \t]*=[ \t]*["']([^"']+)/;
const OPTION_LABEL = /^[ \t]*(?:#|\/\/|--|%%)\|[ \t]*label:[ \t]*["']?([^\s"']+)/;

function scan(source: Source, tags: TagSink<'chunklabel'>): void {
  let open: { readonly fence: string; readonly start: number; readonly isChunk: boolean; tag?: Tag } | undefined;
  const close = (end: number): void => {
    if (open?.isChunk) (open.tag ?? tags.addAnonymous('chunklabel', open.start)).end = end;
    open = undefined;
  };
  forEachLine(source, (start, end) => {
    const line = source.text.slice(start, end);
    const [opening, fence] = FENCE.exec(line) ?? [];
    if (open) {
      const label = open.isChunk && !open.tag && OPTION_LABEL.exec(line);
      if (label) open.tag = tags.addNamed('chunklabel', label[1], start + label[0].length - label[1].length);
      else if (fence?.startsWith(open.fence) && trim(line) === fence) close(start);
    } else if (opening && fence && !line.includes('`', opening.length)) {
      const header = HEADER.exec(line.slice(opening.length))?.[0];
      const label =
        header &&
        HEADER_LABEL.exec(line.slice(opening.length + header.length))
          ?.slice(1)
          .find(Boolean);
      const tag = label ? tags.addNamed('chunklabel', label, start + line.lastIndexOf(label)) : undefined;
      open = { fence, start, isChunk: header !== undefined, tag };
    }
  });
  close(source.length);
  tags.sortByPlace();
}

export const rMarkdown: Language = {
  name: 'RMarkdown',
  extensions: ['rmd', 'Rmd'],
  aliases: ['rmd'],
  base: { name: 'Markdown', direction: 'dedicated' },
  kinds: { chunklabel: { letter: 'l', description: 'labels of chunks' } },
  scan,
};

export const quarto: Language = { ...rMarkdown, name: 'Quarto', extensions: ['qmd'], aliases: [] };

const TITLE = /^(["']?title["']?[ \t]*[:=][ \t]*)(?:"((?:\\.|[^"\\\n])*)"|'([^'\n]*)'|([^\s|>#].*))/m;

/** A guest of Markdown, in YAML or TOML. */
export const frontMatter: Language = {
  name: 'FrontMatter',
  kinds: { title: { letter: 't', description: 'titles' } },
  scan({ text }, tags) {
    const match = TITLE.exec(text);
    if (!match) return;
    const title = match[2]?.replace(/\\(.)/g, '$1') ?? match[3] ?? trim(match[4].replace(/ #.*/, ''));
    // In ctags a subparser of YAML finds it.
    tags.addNamed('title', title, match.index + match[1].length).extras |= Extra.Subparser;
  },
};
