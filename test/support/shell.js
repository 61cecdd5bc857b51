// Types into a real shell, on the terminal that script(1) provides.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { EXECUTABLE, project } from './run.js';

/** An environment with a home of its own, and the built executable on its PATH. */
export function shellEnvironment(files = {}) {
  const home = project(files);
  fs.mkdirSync(path.join(home, 'bin'));
  fs.symlinkSync(EXECUTABLE, path.join(home, 'bin/tagsmith'));
  const PATH = [path.join(home, 'bin'), path.dirname(process.execPath), process.env.PATH].join(path.delimiter);
  return { HOME: home, PATH, TERM: 'dumb', LC_ALL: 'C.UTF-8', SHELL: '/bin/sh' };
}

// Completion runs the executable. Enter runs a function of the same name, which shows the arguments that it got.
const SHOW = String.raw`printf '\001'; printf '%s\002'`;
const SHOWN = /\x01([^\x01\x03]*)\x02\x03[\s\S]*READY>/;
const POSIX = `PS1='READY>'\ntagsmith() { ${SHOW} "$@"; printf '\\003'; }`;

const SHELLS = {
  bash: {
    command: 'bash --noprofile --rcfile ~/.bashrc -i',
    files: { '.bashrc': `eval "$(tagsmith --completions=bash)"\n${POSIX}\n` },
  },
  zsh: {
    command: 'zsh -d -i',
    // With -u, compinit asks no question about who owns the system's folders.
    files: { '.zshrc': `autoload -Uz compinit; compinit -u -D\neval "$(tagsmith --completions=zsh)"\n${POSIX}\n` },
  },
  fish: {
    command: 'fish -i',
    files: {
      '.config/fish/config.fish': `tagsmith --completions=fish | source
        set fish_autosuggestion_enabled 0
        function fish_prompt; printf 'READY>'; end
        function tagsmith; ${SHOW} $argv; printf '\\003'; end\n`,
      // Without this folder, fish starts to read every manual page in the background.
      '.local/share/fish/generated_completions/none': '',
      '.cache/fish/generated_completions/none': '',
    },
  },
};

/** `type` puts keys behind `tagsmith `, presses Enter, and gives the arguments that resulted. */
export async function openShell(name, cwd) {
  const { command, files } = SHELLS[name];
  const env = shellEnvironment(files);
  const child = spawn('script', ['-qfec', `stty cols 200 rows 50; exec ${command}`, '/dev/null'], { cwd, env });
  let screen = '';
  let hasEnded = false;
  let wake = () => {};
  const onOutput = (text) => {
    screen += text;
    wake();
  };
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', onOutput);
  child.on('error', (error) => onOutput(error.message));
  child.stdin.on('error', (error) => onOutput(error.message));
  const ended = new Promise((resolve) => child.on('close', resolve)).then(() => {
    hasEnded = true;
    wake();
  });
  onTestFinished(() => child.kill('SIGKILL'));

  async function waitFor(pattern) {
    while (!pattern.test(screen)) {
      if (hasEnded) throw new Error(`${name} ended, having shown ${JSON.stringify(screen)}`);
      await new Promise((resolve) => {
        wake = resolve;
      });
    }
    const found = pattern.exec(screen);
    screen = '';
    return found;
  }

  await waitFor(/READY>/);
  return {
    async type(keys) {
      child.stdin.write(`tagsmith ${keys}\r`);
      return (await waitFor(SHOWN))[1].split('\x02');
    },
    /** Presses Tab, waits until the shell has listed what `pattern` matches, and drops the line. */
    async list(keys, pattern) {
      child.stdin.write(`tagsmith ${keys}\t`);
      await waitFor(pattern);
      child.stdin.write('\x15');
    },
    /** Waits until the shell has written its history, so that its home can be removed. */
    close() {
      child.stdin.write('exit\r');
      return ended;
    },
  };
}
