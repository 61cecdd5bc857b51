export { alex, happy, haskell, literateHaskell } from './haskell/index.js';
