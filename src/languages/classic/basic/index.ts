export { asp } from './asp.js';
export { autoIt } from './autoit.js';
export { basic } from './basic.js';
