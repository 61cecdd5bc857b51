export { sh } from './sh/index.js';
