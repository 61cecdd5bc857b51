export { asm } from './asm/index.js';
export { c, cPreprocessor, cpp, cuda, oldC, oldCpp, qtMoc } from './c/index.js';
export { d } from './d/index.js';
export { go } from './go/index.js';
export { myrddin } from './myrddin.js';
export { objectiveC } from './objective-c/index.js';
export { rust } from './rust/index.js';
