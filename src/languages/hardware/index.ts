export { dts } from './dts.js';
export { vera } from './vera.js';
export { systemVerilog, verilog } from './verilog/index.js';
export { vhdl } from './vhdl/index.js';
