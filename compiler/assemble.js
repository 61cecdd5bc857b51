// Has AssemblyScript compile and optimize a translated program.
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

const MAX_PAGES = 16 * 1024;

/**
 * V8 compiles each function when it is first called, and optimizes it when it is hot, in time that grows faster than
 * its size; a process even waits for that before it exits. So only small functions are inlined.
 */
function optimize(module, keepsNames) {
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setDebugInfo(keepsNames);
  binaryen.setLowMemoryUnused(true);
  binaryen.setAllowInliningFunctionsWithLoops(false);
  binaryen.setFlexibleInlineMaxSize(45);
  binaryen.setOneCallerInlineMaxSize(60);
  // Each of these is one case of a large switch.
  binaryen.setPassArgument('no-inline', '*indirect_*');
  module.runPasses(['no-inline']);
  module.optimize();
}

function unsigned(value) {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >>> 7)];
}

function customSection(name, text) {
  const body = Buffer.concat([Buffer.from(unsigned(name.length)), Buffer.from(name + text)]);
  return Buffer.concat([Buffer.from([0, ...unsigned(body.length)]), body]);
}

/** The binary, with the shapes of its inputs in a section named `shapes`. */
export async function assemble({ text, dataStart, inputShapes }, keepsNames) {
  const flags = ['--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort='];
  flags.push('--memoryBase', dataStart, '--maximumMemory', MAX_PAGES, ...(keepsNames ? ['--debug'] : []));
  let binary;
  const { error, stderr } = await asc.main(['program.ts', '-o', 'program.wasm', ...flags.map(String)], {
    readFile: (name) => (name === 'program.ts' ? text : null),
    writeFile: (name, contents) => {
      if (name.endsWith('.wasm')) binary = contents;
    },
    listFiles: () => [],
    transforms: [{ afterCompile: (module) => optimize(module, keepsNames) }],
  });
  if (error) throw new Error(`AssemblyScript failed: ${error.message}\n${stderr.toString().slice(0, 4000)}`);
  return Buffer.concat([binary, customSection('shapes', JSON.stringify(inputShapes))]);
}
