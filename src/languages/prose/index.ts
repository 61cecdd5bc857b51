export { markdown } from './markdown.js';
export { pod } from './pod.js';
