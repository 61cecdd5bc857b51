// `.ci/vscode` runs this. The tests share one window, and each starts where the last left it.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, test } from 'vitest';
import { keyOf } from '../../src/system/cache.ts';
import { Lock } from '../../src/system/lock.ts';
import { removeFolder } from '../support/folders.js';
import { PATIENCE_MS, VsCode } from '../support/vscode.js';

const { TAGSMITH_TEST_VSCODE: setUp, TAGSMITH_TEST_SCREENSHOTS: screenshots } = process.env;
const TIMEOUT = 4 * PATIENCE_MS;

const FILES = {
  '.ctags.d/marks.ctags': '--regex-Python=/^# mark (\\w+)/\\1/v/\n',
  '.gitignore': 'ignored.py\n',
  'ignored.py': 'price_ignored = 0\n',
  'cart.py': `class Invoice:
    def total(self):
        return 0


class Cart:
    def total(self):
        """Adds up the prices."""
        return sum(self.prices)
`,
  'shop.py': `from cart import Cart

# The total, in cents.
def checkout():
    cart = Cart()
    return cart.total() if cart.total() > 0 else None
`,
  'rates.py': '# mark price_planted\nprice_plain = 1\n',
  'Main.hs': 'import qualified Tax as T\nmain = print (T.priceWithTax 1)\n',
  'Tax.hs': 'module Tax where\n\npriceWithTax x = x * 2\n',
  // VS Code knows no Zig, and takes these for plain text.
  'main.zig': 'pub fn main() void { restock(); }\n',
  'stock.zig': '\npub fn restock() void {}\n',
};

describe.skipIf(!setUp)('the extension in VS Code (.ci/vscode)', { timeout: TIMEOUT }, () => {
  let home;
  let folder;
  let code;

  const press = (key) => code.page.keyboard.press(key);

  const expectSymbols = (query, names) =>
    code.eventually(async () => {
      await code.search(`#${query}`);
      await code.expectShown('.quick-input-list .label-name').toEqual(names);
    });

  const expectOutline = (file, names) =>
    code.eventually(async () => {
      await code.goTo(file, 1, 1);
      await code.command('Explorer: Focus on Outline View');
      await code.expectShown('.outline-tree .label-name').toEqual(names);
    });

  beforeAll(async () => {
    home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tagsmith-vscode-')));
    folder = path.join(home, 'my shop');
    for (const [name, text] of Object.entries(FILES)) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      fs.writeFileSync(path.join(folder, name), text);
    }
    code = new VsCode(setUp, home);
    await code.open(folder);
  }, TIMEOUT);

  beforeEach(({ task }) => async () => {
    if (screenshots)
      await code.page.screenshot({
        animations: 'disabled',
        path: path.join(screenshots, `${task.name.replace(/\W+/g, '-')}.png`),
      });
  });

  afterAll(async () => {
    await code?.close();
    await removeFolder(home);
  }, TIMEOUT);

  test('reads no option files in Restricted Mode', async () => {
    await code.eventually(() => code.expectShown('[id^="status.workspaceTrust"]').toEqual(['Restricted Mode']));
    // No file is open yet, so these come from the index.
    await expectSymbols('price_', ['price_plain']);
    await expectOutline('rates.py', ['price_plain']);
  });

  test('indexes again once the folder is trusted, and shows that', async () => {
    const indexing = () => code.expectShown('[id="status.progress"]');
    await code.eventually(() => indexing().toEqual([]));
    // While the test holds the index's lock, indexing cannot end before it is seen.
    const lock = new Lock(path.join(home, '.cache/tagsmith/lsp'), `${keyOf(folder)}.tags`);
    await lock.acquire(() => {});
    try {
      await code.eventually(async () => {
        if (await code.page.locator('[id^="status.workspaceTrust"]').isVisible()) {
          await code.command('Workspaces: Manage Workspace Trust');
          await code.page
            .getByRole('button', { name: /^Trust\b/ })
            .first()
            .click();
        }
        await indexing().toEqual(['Indexing']);
      });
    } finally {
      lock.release();
    }
    await code.eventually(() => indexing().toEqual([]));
  });

  test('reads option files in a trusted folder', async () => {
    await expectOutline('rates.py', ['price_planted', 'price_plain']);
  });

  test.each([
    ['shop.py', 6, 18, 'cart.py', 7, 9],
    ['Main.hs', 2, 18, 'Tax.hs', 3, 1],
    ['main.zig', 1, 23, 'stock.zig', 2, 8],
  ])('F12 leads from %s to the definition', (file, line, column, ...definition) =>
    code.eventually(async () => {
      await code.goTo(file, line, column);
      await press('F12');
      await code.expectCursor(...definition);
    }),
  );

  test('gives an outline', () => expectOutline('cart.py', ['Invoice', 'total', 'Cart', 'total']));

  test('shows a hover', () =>
    code.eventually(async () => {
      await code.goTo('shop.py', 6, 18);
      await code.command('Show or Focus Hover');
      await code.expectShown('.monaco-editor .monaco-hover').toEqual(['def total(self): Adds up the prices.']);
    }));

  test('lists references, without the comment and the namesake', () =>
    code.eventually(async () => {
      await code.goTo('shop.py', 6, 18);
      await press('Shift+F12');
      await code.expectShown('.peekview-title .meta').toEqual(['References (3)']);
      await code.expectShown('.ref-tree .reference-file .label-name').toEqual(['cart.py', 'shop.py']);
    }));

  test('finds symbols in a file that appears later', async () => {
    fs.writeFileSync(path.join(folder, 'late.c'), 'int priceLate;\n');
    await expectSymbols('price', ['price_plain', 'price_planted', 'priceLate', 'priceWithTax']);
  });

  test.each([
    ['tagsmith.excludedLanguages', ['Python'], ['priceLate', 'priceWithTax']],
    ['tagsmith.languages', ['Haskell'], ['priceWithTax']],
  ])('follows a change of %s', async (setting, languages, symbols) => {
    await code.eventually(() => code.configure({ [setting]: languages }));
    await expectSymbols('price', symbols);
  });
});
