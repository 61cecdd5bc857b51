// Has AssemblyScript compile and optimize a translated program.
import asc from 'assemblyscript/asc';

const MAX_PAGES = 16 * 1024;

function unsigned(value) {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >>> 7)];
}

function customSection(name, text) {
  const body = Buffer.concat([Buffer.from(unsigned(name.length)), Buffer.from(name + text)]);
  return Buffer.concat([Buffer.from([0, ...unsigned(body.length)]), body]);
}

/** The binary, with the shapes of its inputs in a section named `shapes`. */
export async function assemble({ text, dataStart, inputShapes }, keepsNames) {
  const flags = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--use', 'abort='];
  flags.push('--memoryBase', dataStart, '--maximumMemory', MAX_PAGES, ...(keepsNames ? ['--debug'] : []));
  let binary;
  const { error, stderr } = await asc.main(['program.ts', '-o', 'program.wasm', ...flags.map(String)], {
    readFile: (name) => (name === 'program.ts' ? text : null),
    writeFile: (name, contents) => {
      if (name.endsWith('.wasm')) binary = contents;
    },
    listFiles: () => [],
  });
  if (error) throw new Error(`AssemblyScript failed: ${error.message}\n${stderr.toString().slice(0, 4000)}`);
  return Buffer.concat([binary, customSection('shapes', JSON.stringify(inputShapes))]);
}
