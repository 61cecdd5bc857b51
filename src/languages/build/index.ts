export { ctagsOptions } from './ctags.js';
export { make } from './make.js';
