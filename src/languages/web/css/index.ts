export { css } from './css.js';
export { scss } from './scss.js';
