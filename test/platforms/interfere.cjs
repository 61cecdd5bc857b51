// Loaded before the program, to meet it at the moment when it renames the new tags over the old.
const fs = require('node:fs');

const { renameSync } = fs;
const { INTERFERENCE } = process.env;
let held;

fs.renameSync = (from, to) => {
  if (to !== 'tags') return renameSync(from, to);
  if (INTERFERENCE === 'kill') process.kill(process.pid, 'SIGKILL');
  held ??= fs.openSync(to, 'r');
  try {
    renameSync(from, to);
    fs.writeSync(1, 'renamed\n');
  } catch (error) {
    fs.writeSync(1, 'refused\n');
    if (INTERFERENCE === 'hold briefly') fs.closeSync(held);
    throw error;
  }
};
