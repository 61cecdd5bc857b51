export { astro, svelte, vue } from './components/index.js';
export { css, scss } from './css/index.js';
export { javaScript, typeScript } from './ecmascript/index.js';
export { erb } from './erb.js';
export { flex } from './flex.js';
export { html } from './html.js';
export { php } from './php/index.js';
export { zephir } from './zephir.js';
