// Keeps the developer's own option files and cache out of the tests.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll } from 'vitest';
import { removeFolder } from './folders.js';

const home = fs.mkdtempSync(path.join(os.tmpdir(), 'tagsmith-home-'));
process.env.REAL_HOME ??= process.env.HOME;
process.env.HOME = home;
delete process.env.XDG_CONFIG_HOME;
delete process.env.XDG_CACHE_HOME;
afterAll(() => removeFolder(home));
