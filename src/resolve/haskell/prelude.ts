// Whether a module imports the Prelude without saying so.

import { parseCabal, sourceFoldersOf } from '../../sources/haskell/cabal.js';
import { ancestorsOf } from '../../system/files.js';
import { path } from '../../system/paths.js';
import { type ByteString, encodeUtf8 } from '../../tags/byte-string.js';
import type { Files } from '../files.js';
import { codeOf } from './code.js';

const SWITCHES: ReadonlyMap<string, boolean> = new Map([
  ['ImplicitPrelude', true],
  ['NoImplicitPrelude', false],
  ['RebindableSyntax', false],
]);

/** The last word counts. */
function settingIn(extensions: readonly string[]): boolean | undefined {
  return extensions.map((word) => SWITCHES.get(word.replace(/^-X/, ''))).findLast((each) => each !== undefined);
}

function byPragmas(file: ByteString, text: string): boolean | undefined {
  if (!/ImplicitPrelude|RebindableSyntax/.test(text)) return undefined;
  const [header] = codeOf(text, file).split(/^[ \t]*(?:module|import)\b/m, 1);
  const pragmas = header.split('{-#').filter((pragma) => /^\s*(?:LANGUAGE|OPTIONS_GHC|OPTIONS)\s/i.test(pragma));
  return settingIn(pragmas.flatMap((pragma) => pragma.split('#-}', 1)[0].split(/[\s,]+/)));
}

export class PreludeRule {
  /** For each folder with a `.cabal` file: its source folders, the longest first, and what is set for each. */
  private readonly packages = new Map<ByteString, { folder: ByteString; setting: boolean | undefined }[]>();

  constructor(private readonly files: Files) {}

  isImpliedIn(file: ByteString): boolean {
    return byPragmas(file, this.files.textOfAnySize(file)) ?? this.byPackage(file) ?? true;
  }

  private byPackage(file: ByteString): boolean | undefined {
    for (const root of ancestorsOf(path.dirname(file))) {
      const components = this.packages.get(root) ?? this.componentsIn(root);
      this.packages.set(root, components);
      if (components.length > 0) return components.find(({ folder }) => file.startsWith(folder))?.setting;
    }
    return undefined;
  }

  private componentsIn(root: ByteString): { folder: ByteString; setting: boolean | undefined }[] {
    return this.files
      .list(root)
      .filter((name) => /.\.cabal$/i.test(name))
      .flatMap((name) => parseCabal(encodeUtf8(this.files.text(path.join(root, name)) ?? '').split('\n')))
      .filter(({ title }) => /^(?:library|executable|test-suite|benchmark|foreign-library)\b/.test(title))
      .flatMap((stanza) => {
        const words = ['default-extensions', 'extensions', 'ghc-options'].flatMap(
          (key) => stanza.fields.get(key) ?? [],
        );
        return sourceFoldersOf(stanza).map((each) => ({
          folder: path.join(root, each, '/'),
          setting: settingIn(words),
        }));
      })
      .sort((a, b) => b.folder.length - a.folder.length);
  }
}
