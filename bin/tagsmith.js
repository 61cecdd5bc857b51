#!/usr/bin/env node
try {
  require('../dist/tagsmith.cjs');
} catch (error) {
  if (error.code !== 'MODULE_NOT_FOUND' && error.code !== 'ENOENT') throw error;
  console.error(`tagsmith: it is not built; run "npm ci" in ${require('node:path').dirname(__dirname)}`);
  process.exitCode = 1;
}
