// Runs the modules' top levels as JavaScript, so that the compiled module starts with their constants in its data.
import { createRequire } from 'node:module';
import ts from '@typescript/typescript6';
import { build } from 'esbuild';

function topLevelDeclarations(file) {
  return file.statements
    .flatMap((statement) => (ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement]))
    .filter((each) => ts.isVariableDeclaration(each) || ts.isFunctionDeclaration(each) || ts.isClassDeclaration(each))
    .filter(({ name }) => ts.isIdentifier(name));
}

/** Those that no other function encloses, and that therefore capture nothing. */
function outermostArrows(node, found = []) {
  if (ts.isArrowFunction(node)) found.push(node);
  else if (!ts.isFunctionLike(node) && !ts.isClassLike(node))
    ts.forEachChild(node, (child) => void outermostArrows(child, found));
  return found;
}

export class Constants {
  #values = new Map();
  #origins = new Map();

  /** Has each module report its values, each with the number of the node that declares it. */
  static async evaluate(sources, entries) {
    const constants = new Constants();
    const nodes = [];
    const noted = (node, code) => `note(${nodes.push(node) - 1}, ${code})`;
    const instrument = ({ path }) => {
      const file = sources.program.getSourceFile(path);
      let text = file.text;
      for (const arrow of outermostArrows(file).reverse())
        text = text.slice(0, arrow.getStart()) + noted(arrow, arrow.getText()) + text.slice(arrow.end);
      const reports = topLevelDeclarations(file).map((declaration) => noted(declaration, declaration.name.text));
      return { contents: `${text}\n${reports.join(';\n')}`, loader: 'ts' };
    };
    const { outputFiles } = await build({
      stdin: { contents: entries.map((entry) => `import ${JSON.stringify(entry)};`).join('\n'), resolveDir: '/' },
      bundle: true,
      write: false,
      platform: 'node',
      packages: 'external',
      logLevel: 'error',
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
      plugins: [{ name: 'notes', setup: (builder) => builder.onLoad({ filter: /\.ts$/ }, instrument) }],
    });
    const note = (index, value) => {
      constants.#values.set(nodes[index], value);
      if (!ts.isVariableDeclaration(nodes[index])) constants.#origins.set(value, nodes[index]);
      return value;
    };
    new Function('note', 'require', outputFiles[0].text)(note, createRequire(import.meta.url));
    return constants;
  }

  valueOf(declaration) {
    return this.#values.get(declaration);
  }

  /** What a file declares under a name. */
  named(file, name) {
    return [...this.#values].find(([node]) => node.name?.text === name && node.getSourceFile().fileName === file)[1];
  }

  /** The node that declares a function or a class. */
  originOf(value) {
    return this.#origins.get(value);
  }
}
