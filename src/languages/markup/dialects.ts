// The dialects of XML that take few words.
import type { Element } from '../../scan/xml.js';
import type { Tag } from '../../tags/tag.js';
import { dialect, rootMarks } from './document.js';

/** Visits a tree from the top. The tag that `visit` returns is the scope of what the element holds. */
function walk(element: Element, visit: (element: Element, scope?: Tag) => Tag | undefined, scope?: Tag): void {
  const inner = visit(element, scope) ?? scope;
  for (const child of element.children) walk(child, visit, inner);
}

const DBUS_KINDS = {
  arg: { letter: 'a', description: 'arguments' },
  interface: { letter: 'i', description: 'interfaces' },
  method: { letter: 'm', description: 'methods' },
  signal: { letter: 's', description: 'signals' },
  property: { letter: 'p', description: 'properties' },
  node: { letter: 'n', description: 'objects' },
};

export const dbusIntrospect = dialect<string>({
  name: 'DBusIntrospect',
  extensions: ['xml'],
  marks: rootMarks('node[\\s>]'),
  kinds: DBUS_KINDS,
  roots: ['node'],
  read: (root, namer) =>
    walk(root, (element, scope) =>
      Object.hasOwn(DBUS_KINDS, element.name) ? namer.attribute(element.name, element, 'name', scope) : undefined,
    ),
});

export const glade = dialect({
  name: 'Glade',
  extensions: ['glade'],
  kinds: {
    class: {
      letter: 'c',
      description: 'classes',
      referenceOnly: true,
      roles: { widget: { description: 'the class of a widget' } },
    },
    handler: {
      letter: 'h',
      description: 'functions',
      referenceOnly: true,
      roles: { handler: { description: 'the handler of a signal' } },
    },
  },
  roots: ['glade-interface', 'interface'],
  read: (root, namer) =>
    walk(root, (element) => {
      if (element.name === 'signal') namer.attribute('handler', element, 'handler')?.addRole('handler');
      else if (['widget', 'object'].includes(element.name))
        namer.attribute('class', element, 'class')?.addRole('widget');
      return undefined;
    }),
});

export const plistXml = dialect({
  name: 'PlistXML',
  extensions: ['plist'],
  kinds: { key: { letter: 'k', description: 'keys' } },
  roots: ['plist'],
  read(root, namer) {
    const tagKeys = (container: Element, scope?: Tag): void => {
      let key: Tag | undefined;
      for (const child of container.children) {
        if (child.name === 'key') key = namer.text('key', child, scope, '/text()');
        else tagKeys(child, key ?? scope);
      }
    };
    tagKeys(root);
  },
});

export const relaxNg = dialect({
  name: 'RelaxNG',
  extensions: ['rng'],
  kinds: {
    element: { letter: 'e', description: 'elements' },
    attribute: { letter: 'a', description: 'attributes' },
    namedPattern: { letter: 'n', description: 'named patterns' },
  },
  roots: ['grammar', 'element'],
  read(root, namer) {
    if (!root.attributes.some(({ value }) => value.includes('relaxng.org'))) return;
    walk(root, (element, scope) => {
      const kind = element.localName === 'define' ? 'namedPattern' : element.localName;
      const isNamed = kind === 'namedPattern' || kind === 'element' || kind === 'attribute';
      return isNamed ? namer.attribute(kind, element, 'name', scope) : undefined;
    });
  },
});

export const svg = dialect({
  name: 'SVG',
  extensions: ['svg'],
  kinds: { def: { letter: 'd', description: 'ids of what stands in defs' } },
  roots: ['svg'],
  read(root, namer) {
    walk(root, (element) => {
      if (element.parent?.localName === 'defs') namer.attribute('def', element, 'id')?.fields?.delete('xpath');
      return undefined;
    });
    namer.tags.sortByPlace();
  },
});

export const xrc = dialect({
  name: 'XRC',
  extensions: ['xrc'],
  kinds: { object: { letter: 'o', description: 'objects' } },
  flatKinds: ['object'],
  roots: ['resource'],
  read: (root, namer) =>
    walk(root, (element, scope) =>
      element.name === 'object' ? namer.attribute('object', element, 'name', scope) : undefined,
    ),
});
