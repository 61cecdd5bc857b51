export { julia } from './julia/index.js';
export { r, r6Class, s4Class } from './r/index.js';
