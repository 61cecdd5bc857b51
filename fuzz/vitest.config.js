import { defineConfig } from 'vitest/config';
import base from '../vitest.config.js';

export default defineConfig({ test: { ...base.test, include: ['fuzz/*.fuzz.js'], testTimeout: 0 } });
