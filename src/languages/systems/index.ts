export { c, cPreprocessor, cpp, cuda, qtMoc } from './c/index.js';
export { go } from './go/index.js';
export { rust } from './rust/index.js';
