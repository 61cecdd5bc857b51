export { csharp } from './csharp/index.js';
export { haxe } from './haxe.js';
export { java } from './java/index.js';
export { kotlin } from './kotlin/index.js';
