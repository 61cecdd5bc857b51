import { defineConfig } from 'vitest/config';
import base from '../vitest.config.js';

// One file at a time, since the floods are judged by the time that they take.
export default defineConfig({ test: { ...base.test, include: ['fuzz/*.fuzz.js'], testTimeout: 0, maxWorkers: 1 } });
