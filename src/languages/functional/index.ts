export { elixir } from './elixir/index.js';
export { elm } from './elm.js';
export { erlang } from './erlang.js';
export { alex, happy, haskell, literateHaskell } from './haskell/index.js';
export { ocaml } from './ml/ocaml.js';
export { sml } from './ml/sml.js';
