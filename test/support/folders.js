import fs from 'node:fs';
import { vi } from 'vitest';

/** A program that has been told to stop, or its own children, may still write into the folder for a moment. */
export const removeFolder = (folder) =>
  vi.waitFor(() => fs.rmSync(folder, { recursive: true, force: true }), { timeout: 8000 });
