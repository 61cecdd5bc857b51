import fs from 'node:fs';
import { besideProgram } from '../../system/program-files.js';
import type { Shape } from './value-writer.js';

/** The shape for the plain objects that have all the required properties. */
export interface InputShape extends Shape {
  readonly required: readonly string[];
}

/** What the build has compiled. Threads that are sent a module share its machine code. */
export interface CompiledModule {
  readonly code: WebAssembly.Module;
  /** The most demanding first. */
  readonly inputShapes: readonly InputShape[];
}

export type ModuleName = 'tagging' | 'sort';
export type CompiledModules = Partial<Record<ModuleName, CompiledModule | undefined>>;

const loaded: CompiledModules = {};

export function readModule(file: string): CompiledModule {
  const code = new WebAssembly.Module(fs.readFileSync(file));
  const [shapes] = WebAssembly.Module.customSections(code, 'shapes');
  return { code, inputShapes: JSON.parse(Buffer.from(shapes).toString()) };
}

/** Undefined where there is no WebAssembly or no SIMD, so that the JavaScript must run. */
export function compiledModule(name: ModuleName): CompiledModule | undefined {
  if (!(name in loaded)) {
    try {
      loaded[name] = process.env.TAGSMITH_WASM === 'off' ? undefined : readModule(besideProgram(`${name}.wasm`));
    } catch {
      loaded[name] = undefined;
    }
  }
  return loaded[name];
}

export function allModules(): CompiledModules {
  return { tagging: compiledModule('tagging'), sort: compiledModule('sort') };
}

/** Has this thread use those of another, or none. */
export function adoptModules(modules: CompiledModules): void {
  Object.assign(loaded, modules);
}
