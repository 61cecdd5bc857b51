export { abc } from './abc.js';
export { asciidoc } from './asciidoc.js';
export { bibTex } from './bibtex.js';
export { man } from './man.js';
export { markdown } from './markdown.js';
export { pod } from './pod.js';
export { reStructuredText } from './rst.js';
export { tex, texBeamer } from './tex.js';
export { txt2tags } from './txt2tags.js';
