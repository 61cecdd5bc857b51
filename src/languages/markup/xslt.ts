import type { Element } from '../../scan/xml.js';
import type { Kinds } from '../../tags/language.js';
import type { Tag } from '../../tags/tag.js';
import { dialect, type Namer } from './document.js';

const KINDS = {
  stylesheet: {
    letter: 's',
    description: 'other stylesheets',
    referenceOnly: true,
    roles: { imported: { description: 'named by an import' }, included: { description: 'named by an include' } },
  },
  parameter: { letter: 'p', description: 'parameters', roles: { bound: { description: 'given a value' } } },
  matchedTemplate: {
    letter: 'm',
    description: 'templates, by what they match',
    roles: { applied: { description: 'selected by apply-templates' } },
  },
  namedTemplate: {
    letter: 'n',
    description: 'templates and functions, by name',
    roles: { called: { description: 'named by call-template' } },
  },
  variable: { letter: 'v', description: 'variables' },
} satisfies Kinds;

/** The order in which ctags writes what stands in a stylesheet, and in a template. */
const DECLARATIONS = ['import', 'include', 'template', 'function', 'variable', 'param'];
const INSTRUCTIONS = ['apply-templates', 'call-template', 'param', 'variable'];

class Stylesheet {
  /** What stands before the names of XSLT's own elements. Any other element is output. */
  private readonly prefix: string;

  constructor(
    root: Element,
    private readonly namer: Namer<keyof typeof KINDS>,
  ) {
    this.prefix = root.name.slice(0, -root.localName.length);
  }

  tagAll(elements: readonly Element[], names: readonly string[], scope?: Tag): void {
    for (const name of names) {
      const qualified = this.prefix + name;
      for (const element of elements) if (element.name === qualified) this.tag(element, scope);
    }
  }

  private tag(element: Element, scope: Tag | undefined): void {
    const { namer } = this;
    const { localName } = element;
    if (localName === 'import' || localName === 'include')
      namer.attribute('stylesheet', element, 'href')?.addRole(localName === 'import' ? 'imported' : 'included');
    else if (localName === 'param') namer.attribute('parameter', element, 'name', scope);
    else if (localName === 'variable') namer.attribute('variable', element, 'name', scope);
    else if (localName === 'with-param') namer.attribute('parameter', element, 'name', scope)?.addRole('bound');
    else if (localName === 'call-template' || localName === 'apply-templates') {
      const callee =
        namer.attribute('namedTemplate', element, 'name', scope)?.addRole('called') ??
        namer.attribute('matchedTemplate', element, 'select', scope)?.addRole('applied');
      this.tagAll(element.children, ['with-param'], callee ?? scope);
    } else {
      const matched = namer.attribute('matchedTemplate', element, 'match');
      const template = namer.attribute('namedTemplate', element, 'name', matched) ?? matched;
      this.instructions(element, template);
    }
  }

  private instructions({ children }: Element, template: Tag | undefined): void {
    this.tagAll(children, INSTRUCTIONS, template);
    for (const child of children) this.instructions(child, template);
  }
}

export const xslt = dialect({
  name: 'XSLT',
  extensions: ['xsl', 'xslt'],
  kinds: KINDS,
  roots: ['stylesheet', 'transform', 'package'],
  read(root, namer) {
    const declaresXslt = root.attributes.some(({ value }) => value.includes('/XSL/Transform'));
    if (declaresXslt) new Stylesheet(root, namer).tagAll(root.children, DECLARATIONS);
  },
});
