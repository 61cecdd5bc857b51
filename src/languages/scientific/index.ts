export { abaqus } from './abaqus.js';
export { fortran } from './fortran/index.js';
export { fypp } from './fypp.js';
export { julia } from './julia/index.js';
export { jupyter } from './jupyter.js';
export { matlab } from './matlab.js';
export { r, r6Class, s4Class } from './r/index.js';
