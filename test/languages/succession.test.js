// Files that a newer language shares with an older one, or with a user's.
import { expect, test } from 'vitest';
import { project, tagLines, tagsmith } from '../support/run.js';

const FILES = {
  'a.zsh': 'greet() { :; }\ncat <<END\nEND\n# note one\n',
  _tool: '#compdef tool\n_files\n',
  Rakefile: 'def helper; end\ntask :build\n',
  'a.gemspec': 'NAME = 1\n',
  'chip.v': '`timescale 1ns\n/*\nfn not_v() {}\n*/\nmodule chip(input a);\nendmodule\n',
  'main.v': 'module main\n\nfn main() {}\n',
  'sum.f': '      subroutine sum\n      end\n',
  'stack.f': ': square dup * ;\n',
  'Types.fs': 'let f (a : int) = a\n',
  'list.l': '(defun head (a))\n',
  'words.l': 'digit [0-9]\n%%\n',
  'Dockerfile.dev': 'FROM a AS base\n',
  'Dockerfile.py': 'def build(): pass\n',
  'main.tf': 'variable "size" {}\n',
  'prod.tfvars': 'size = 1\n',
  'App.vue': '<script>function run() {}</script>\n',
};

async function tagsOf(args, ...files) {
  const { stdout, stderr } = await tagsmith(project(FILES), ['ctags', '-o-', '-u', '--fields=l', ...args, ...files]);
  expect(stderr).toBe('');
  return tagLines(stdout).map((line) => line.replace(/\t.*language:/, ' '));
}

test.each([
  [[], 'a.zsh', ['greet Zsh', 'END Zsh']],
  [['--languages=Sh'], 'a.zsh', ['greet Sh', 'END Sh']],
  [['--kinds-Sh=-h'], 'a.zsh', ['greet Sh']],
  [['--kinds-Zsh=-h'], 'a.zsh', ['greet Zsh']],
  [['--regex-Sh=/note (.*)/\\1/n,note/'], 'a.zsh', ['greet Sh', 'END Sh', 'one Sh']],
  [['-G'], '_tool', ['_tool Sh']],
  [['-G', '--languages=Zsh'], '_tool', ['_tool Zsh']],
  [[], 'Rakefile', ['helper Ruby', 'build Rake']],
  [['--languages=Ruby'], 'Rakefile', ['helper Ruby']],
  [[], 'a.gemspec', ['NAME Ruby']],
  [[], 'chip.v', ['chip Verilog', 'a Verilog']],
  [[], 'main.v', ['main V', 'main V']],
  [[], 'sum.f', ['sum Fortran']],
  [[], 'stack.f', ['square Forth']],
  [[], 'Types.fs', []],
  [[], 'list.l', ['head Lisp']],
  [[], 'words.l', ['digit LEX']],
  [[], 'Dockerfile.dev', ['base Dockerfile']],
  [[], 'Dockerfile.py', ['build Python']],
  [['--languages=Vue'], 'App.vue', ['App Vue', 'run JavaScript']],
])('with %j, %s gives %j', async (args, file, expected) => {
  expect(await tagsOf(args, file)).toEqual(expected);
});

test.each([
  ['terraform', '.tf', ['main.tf', 'prod.tfvars'], ['variable terraform']],
  ['Terraform', '.tf', ['main.tf', 'prod.tfvars'], ['variable Terraform']],
  ['docker', '(Docker*)', ['Dockerfile.dev'], ['FROM docker']],
  ['vue', '.vue', ['App.vue'], ['script vue']],
  ['Zsh', '.zsh', ['a.zsh'], ['greet Zsh']],
])("a user's %s takes the place of ours", async (name, map, files, expected) => {
  const rule = `--regex-${name}=/^<?(variable|FROM|script|greet)/\\1/`;
  expect(await tagsOf(['--extras=+r', `--langdef=${name}`, `--langmap=${name}:${map}`, rule], ...files)).toEqual(
    expected,
  );
});
