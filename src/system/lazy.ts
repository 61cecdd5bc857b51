import { createRequire } from 'node:module';

/** Returns a function that loads a module on its first call, so that runs which do not need it start sooner. */
export function lazyModule<Module>(name: string): () => Module {
  let loaded: Module | undefined;
  return (): Module => {
    loaded ??= createRequire(import.meta.url)(name) as Module;
    return loaded;
  };
}

export const os = lazyModule<typeof import('node:os')>('node:os');
