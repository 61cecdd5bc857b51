// A real VS Code in a real browser, from the folder that `.ci/vscode setup` fills.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, vi } from 'vitest';

export const PATIENCE_MS = 120_000;
const FIRST_ATTEMPT_MS = 2000;

/** Leads a process group with code-server and Tagsmith in it, and kills that when its input ends, as when the test dies. */
const GUARD = `child_process.spawn(process.execPath, process.argv.slice(1), { stdio: ['ignore', 1, 2] });
process.stdin.resume().on('close', () => process.kill(-process.pid, 'SIGKILL'));`;

const SETTINGS = {
  'security.workspace.trust.startupPrompt': 'never',
  'security.workspace.trust.banner': 'never',
  'workbench.startupEditor': 'none',
  'workbench.reduceMotion': 'on',
  'editor.minimap.enabled': false,
  'extensions.ignoreRecommendations': true,
  'editor.autoClosingBrackets': 'never',
  'editor.autoClosingQuotes': 'never',
  'editor.quickSuggestions': { other: 'off', strings: 'off' },
  'editor.suggestOnTriggerCharacters': false,
  'files.autoSave': 'off',
  // A key that misses its widget must not edit the project.
  'files.readonlyInclude': { '**/*.{c,hs,py,zig}': true },
  'git.enabled': false,
};

export class VsCode {
  #server;
  #browser;
  #attemptMs = FIRST_ATTEMPT_MS;
  page;

  /** All that it stores goes into `home`. */
  constructor(setUp, home) {
    this.setUp = setUp;
    this.home = home;
    this.settingsFile = path.join(home, 'data/User/settings.json');
  }

  async open(folder) {
    const { chromium } = createRequire(path.join(this.setUp, 'package.json'))('playwright-core');
    const address = await this.#serve();
    const programs = process.env.PATH.split(path.delimiter).map((each) => path.join(each, 'chromium'));
    this.#browser = await chromium.launch({
      executablePath: programs.find(fs.existsSync),
      args: ['--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
      timeout: PATIENCE_MS,
    });
    this.page = await this.#browser.newPage({ viewport: { width: 960, height: 600 }, serviceWorkers: 'block' });
    this.page.setDefaultTimeout(PATIENCE_MS);
    await this.page.goto(`${address}?folder=${encodeURIComponent(folder)}`);
    await this.page.locator('.explorer-folders-view .monaco-list-row').first().waitFor();
  }

  async close() {
    try {
      await this.#browser?.close();
    } finally {
      const server = this.#server;
      if (server?.exitCode === null && server.signalCode === null) {
        server.stdin.end();
        await once(server, 'exit');
      }
    }
  }

  /** Through the editor, since code-server does not notice a change to the file. */
  async configure(settings) {
    const text = JSON.stringify({ ...SETTINGS, ...settings });
    await this.command('Preferences: Open User Settings (JSON)');
    await this.expectShown('.tab.active .label-name').toEqual(['settings.json']);
    await this.page.locator('.editor-instance .view-lines').click();
    await this.page.keyboard.press('Control+A');
    await this.page.keyboard.press('Delete');
    await this.page.keyboard.insertText(text);
    await this.page.keyboard.press('Control+S');
    await expect.poll(() => fs.readFileSync(this.settingsFile, 'utf8'), { timeout: this.#attemptMs }).toBe(text);
  }

  /** VS Code drops a key that comes before it is ready, so steps are repeated, each time with more patience. */
  async eventually(steps) {
    const deadline = Date.now() + PATIENCE_MS;
    for (this.#attemptMs = FIRST_ATTEMPT_MS; ; this.#attemptMs *= 1.5) {
      this.page.setDefaultTimeout(this.#attemptMs);
      try {
        await this.page.keyboard.press('Escape');
        return await steps();
      } catch (error) {
        if (Date.now() > deadline) throw error;
      }
    }
  }

  /** An `expect` that waits, about the texts of the visible elements. */
  expectShown(selector) {
    const texts = async () =>
      (await this.page.locator(selector).filter({ visible: true }).allInnerTexts()).map((text) =>
        text.replace(/\s+/g, ' ').trim(),
      );
    return expect.poll(texts, { timeout: this.#attemptMs });
  }

  async search(text) {
    await this.page.keyboard.press('F1');
    await this.page.locator('.quick-input-box input').fill(text);
  }

  async command(title) {
    await this.search(`>${title}`);
    await this.expectShown('.quick-input-list .focused .label-name').toEqual([title]);
    await this.page.keyboard.press('Enter');
  }

  async goTo(file, line, column) {
    await this.search(`${file}:${line}:${column}`);
    await this.expectShown('.quick-input-list .focused .label-name').toEqual([file]);
    await this.page.keyboard.press('Enter');
    await this.expectCursor(file, line, column);
  }

  async expectCursor(file, line, column) {
    await this.expectShown('.tab.active .label-name, [id="status.editor.selection"]').toEqual([
      file,
      `Ln ${line}, Col ${column}`,
    ]);
  }

  /** Installs the extension, starts code-server, and returns its address. */
  async #serve() {
    const args = [
      path.join(this.setUp, 'node_modules/code-server/out/node/entry.js'),
      `--user-data-dir=${path.join(this.home, 'data')}`,
      `--extensions-dir=${path.join(this.home, 'extensions')}`,
      '--disable-telemetry',
      '--disable-update-check',
    ];
    const env = { PATH: process.env.PATH, HOME: this.home, TMPDIR: this.home, EXTENSIONS_GALLERY: '{}' };
    const vsix = fileURLToPath(new URL('../../editors/vscode/tagsmith.vsix', import.meta.url));
    fs.mkdirSync(path.dirname(this.settingsFile), { recursive: true });
    fs.writeFileSync(this.settingsFile, JSON.stringify(SETTINGS));
    await promisify(execFile)(process.execPath, [...args, '--install-extension', vsix], { env, timeout: PATIENCE_MS });
    args.push('--bind-addr=127.0.0.1:0', '--auth=none', '--disable-proxy');
    this.#server = spawn(process.execPath, ['--eval', GUARD, '--', ...args], { env, detached: true });
    let log = '';
    for (const stream of [this.#server.stdout, this.#server.stderr]) {
      stream.on('data', (data) => {
        log += data;
      });
    }
    const listening = /listening on (http:\/\/127\.0\.0\.1:\d+\/)/;
    await vi.waitFor(() => expect(log).toMatch(listening), { timeout: PATIENCE_MS });
    return listening.exec(log)[1];
  }
}
