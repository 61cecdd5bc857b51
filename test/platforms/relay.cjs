// Runs under Wine, where Node's streams do not work on Unix pipes: gives a program Windows pipes, and copies the bytes.
const { spawn } = require('node:child_process');
const fs = require('node:fs');

// Node's own code looks at these, which would open them.
for (const name of ['stdout', 'stderr']) Object.defineProperty(process, name, { value: undefined });

const { args, env, shell, endsWithInput } = JSON.parse(process.env.RELAYED);
const options = { env: { ...process.env, ...env } };
const child = shell ? spawn(shell, { ...options, shell: true }) : spawn(process.execPath, args, options);

const copyTo = (descriptor) => (bytes) => fs.writeFileSync(descriptor, bytes);
child.stdout.on('data', copyTo(1));
child.stderr.on('data', copyTo(2));
child.stdin.on('error', () => {});
fs.createReadStream('', { fd: 0, autoClose: false })
  .on('data', (bytes) => child.stdin.write(bytes))
  .on('end', () => (endsWithInput ? child.kill() : child.stdin.end()));
child.on('close', (status) => process.exit(status ?? 1));
