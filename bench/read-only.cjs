// Starts Node, walks the current folder and reads every file on one thread, and nothing else.
const fs = require('node:fs');

const buffer = Buffer.allocUnsafeSlow(1 << 20);

function visit(folder) {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const file = `${folder}/${entry.name}`;
    if (entry.isDirectory()) visit(file);
    else if (entry.isFile()) {
      const descriptor = fs.openSync(file, 'r');
      while (fs.readSync(descriptor, buffer) === buffer.length);
      fs.closeSync(descriptor);
    }
  }
}

visit('.');
