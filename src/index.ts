// The library. Every export is a promise to its users.
export { formatTags } from './library/formatting.js';
export { openTags } from './library/querying.js';
export { registerLanguage } from './library/registry.js';
export { languageOf, tagFiles, tagSource } from './library/tagging.js';
export type * from './library/types.js';
