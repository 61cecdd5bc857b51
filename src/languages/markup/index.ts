export { ant, maven2 } from './builds.js';
export { dbusIntrospect, glade, plistXml, relaxNg, svg, xrc } from './dialects.js';
export { dtd } from './dtd.js';
export { xml } from './xml.js';
export { xslt } from './xslt.js';
