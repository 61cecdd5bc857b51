export { inko } from './inko.js';
export { lua } from './lua.js';
export { functionParameters, moose, perl } from './perl/index.js';
export { iPythonCell, python } from './python/index.js';
export { rspec, ruby } from './ruby/index.js';
