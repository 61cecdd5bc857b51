export { systemVerilog, verilog } from './verilog/index.js';
