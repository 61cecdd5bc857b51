// editors/emacs and editors/nvim, each set up by its line in docs/editors.md, in the real editor.
import fs from 'node:fs';
import path from 'node:path';
import { expect, vi } from 'vitest';
import { EXECUTABLE, execute, project, ROOT, read, testWith } from '../support/run.js';

const ODD = "li b/[é] $x it's {a,b} 100%#*?.py";
const FILES = {
  '.git/HEAD': 'ref: refs/heads/main\n',
  'a.py': 'def area():\n    pass\n',
  'b.py': '# b\nface = "é😀😀"; area = 1\n',
  'main.py': 'from b import area, fresh\nprint("😀😀😀😀😀😀é", area, fresh)\n',
  [ODD]: '\ndef oddity():\n    pass\n',
};

/** A server that never answers, and ends on a method. Had it ended sooner, a broken pipe would end a batch Emacs. */
const endingOn = (method) => `#!/usr/bin/env node
  let seen = '';
  process.stdin.on('data', (data) => (seen += data).includes('${method}"') && process.exit(1));`;

function setUpLine(folder) {
  const line = read(ROOT, 'docs/editors.md')
    .split('\n')
    .find((text) => text.includes(`/path/to/tagsmith/editors/${folder}`));
  return line.replace('/path/to/tagsmith/', ROOT);
}

/** The processes that inherited a variable, where the system tells. One that has ended has no environment. */
function processesWith(variable) {
  return (fs.existsSync('/proc') ? fs.readdirSync('/proc') : []).filter((id) => {
    try {
      return fs.readFileSync(`/proc/${id}/environ`, 'utf8').split('\0').includes(variable);
    } catch {
      return false;
    }
  });
}

/** Runs an editor in a project inside a new home folder, and returns the lines that it noted, once all that it started has ended. */
async function session(scripts, command) {
  const files = Object.entries(FILES).map(([name, text]) => [`pro jé/${name}`, text]);
  // A home folder that is a repository is still no project.
  const home = project({ ...Object.fromEntries(files), ...scripts, '.git/HEAD': '', 'loose.py': 'area\n', notes: '' });
  fs.mkdirSync(path.join(home, 'bin'));
  fs.symlinkSync(EXECUTABLE, path.join(home, 'bin/tagsmith'));
  fs.writeFileSync(path.join(home, 'bin/dying'), endingOn('definition'), { mode: 0o755 });
  fs.writeFileSync(path.join(home, 'bin/silent'), endingOn('exit'), { mode: 0o755 });
  fs.symlinkSync(process.execPath, path.join(home, 'bin/node'));
  const PATH = [path.join(home, 'bin'), process.env.PATH].join(path.delimiter);
  const env = { PATH, HOME: home, LC_ALL: 'C.UTF-8' };
  const { status, stderr } = execute(path.join(home, 'pro jé'), command, { env, timeout: 90_000 });
  await vi.waitFor(() => expect(processesWith(`HOME=${home}`)).toEqual([]), { timeout: 25_000 });
  expect(status, stderr).toBe(0);
  expect(fs.readdirSync(path.join(home, 'pro jé')).filter((name) => /tags/i.test(name))).toEqual([]);
  return read(home, 'notes').trimEnd().split('\n');
}

function emacs(body) {
  const script = `;; -*- lexical-binding: t; coding: utf-8 -*-
    ${setUpLine('emacs')}
    (setq tagsmith-timeout 80 make-backup-files nil create-lockfiles nil python-indent-guess-indent-offset nil)
    (defun note (text) (write-region (format "%s\\n" text) nil "~/notes" t 'quiet))
    (defvar top default-directory)
    (defun visit (file) (switch-to-buffer (find-file-noselect (expand-file-name file top))))
    (defun at (name) (visit "main.py") (goto-char (point-max)) (search-backward name))
    (defun here ()
      (format "%s:%d:%s" (file-relative-name buffer-file-name top) (line-number-at-pos nil t)
              (buffer-substring (point) (line-end-position))))
    (defun jump (name)
      (at name)
      (condition-case failure
          (let ((this-command 'xref-find-definitions)) (call-interactively (key-binding (kbd "M-."))) (note (here)))
        (user-error (note (cadr failure)))))
    (defun places (items)
      (sort (mapcar (lambda (item)
                      (let ((marker (xref-location-marker (xref-item-location item))))
                        (with-current-buffer (marker-buffer marker) (save-excursion (goto-char marker) (here)))))
                    items)
            #'string<))
    (defun servers () (seq-count (lambda (each) (member "lsp" (process-command each))) (process-list)))
    (defun until (condition) (while (not (funcall condition)) (accept-process-output nil 0.02)))
    ${body}`;
  return session({ 'script.el': script }, ['emacs', '-Q', '--batch', '-l', '../script.el']);
}

function neovim(body) {
  const script = `
    vim.g.tagsmith_timeout = 80
    function note(text) vim.fn.writefile({ tostring(text) }, vim.env.HOME .. '/notes', 'a') end
    function go(command)
      local ok, failure = pcall(vim.cmd, command)
      local rest = vim.fn.getline('.'):sub(vim.fn.col('.'))
      note(ok and ('%s:%d:%s'):format(vim.fn.expand('%:.'), vim.fn.line('.'), rest) or failure:match('E%d+'))
    end
    function jump(name)
      vim.cmd('buffer main.py')
      vim.fn.cursor(2, 1)
      vim.fn.search(name)
      go('normal! \\29')
    end
    function servers()
      return #vim.tbl_filter(function(channel) return channel.stream == 'job' end, vim.api.nvim_list_chans())
    end
    function wait(condition) assert(vim.wait(80000, condition, 20)) end
    function warning() return vim.fn.execute('messages'):match('.*(Tagsmith: [^\\n]*)') end
    ${body}`;
  const run =
    "lua local ok, why = pcall(dofile, '../script.lua') io.stderr:write(why or '') vim.cmd(ok and 'qa!' or 'cq')";
  const command = ['nvim', '--headless', '-u', '../init.lua', '-i', 'NONE', '-n', 'main.py', '-c', run];
  return session({ 'init.lua': setUpLine('nvim'), 'script.lua': script }, command);
}

testWith('emacs')('Emacs jumps by the resolver, through edits, saves and changes from outside', async () => {
  const notes = await emacs(`
    (jump "area")
    (at "area")
    (note (places (xref-backend-references 'tagsmith "area")))
    (note (places (xref-backend-definitions 'tagsmith "area")))
    (note (places (xref-backend-references 'tagsmith "face")))
    (note (places (xref-backend-apropos 'tagsmith "odd ty")))
    (note (all-completions "ar" (xref-backend-identifier-completion-table 'tagsmith)))
    (visit "b.py")
    (goto-char (point-min))
    (insert "def fresh(): pass\\n# " (unibyte-string 255) "\\n")
    (narrow-to-region (point) (point-max))
    (visit "main.py")
    (goto-char (point-min))
    (insert "\\n\\n")
    (jump "area")
    (widen)
    (let ((coding-system-for-write 'utf-8)) (save-buffer))
    (jump "fresh")
    (write-region "\\n\\n\\ndef fresh(): return\\ndef outside(): pass\\n" nil (concat top "../new") nil 'quiet)
    (rename-file (concat top "../new") (concat top "b.py") t)
    (visit "main.py")
    (until (lambda () (xref-backend-definitions 'tagsmith "outside")))
    (setq revert-without-query '("."))
    (jump "fresh")`);
  expect(notes).toEqual([
    'b.py:2:area = 1',
    '(b.py:2:area = 1 main.py:1:area, fresh main.py:2:area, fresh))',
    '(a.py:1:area(): b.py:2:area = 1)',
    '(b.py:2:face = "é😀😀"; area = 1)',
    `(${ODD}:2:oddity():)`,
    '(area)',
    'b.py:4:area = 1',
    'b.py:1:fresh(): pass',
    'b.py:4:fresh(): return',
  ]);
});

testWith('emacs')('Emacs leaves the home folder alone, says what is wrong, and stops its server', async () => {
  const notes = await emacs(`
    (visit "../loose.py")
    (note (xref-find-backend))
    (let ((tagsmith-executable "no-tagsmith")) (jump "area"))
    (let ((tagsmith-executable "~/bin/dying")) (jump "area"))
    (let ((tagsmith-executable "~/bin/silent") (tagsmith-timeout 0.01)) (jump "area"))
    (kill-buffer "main.py")
    (until (lambda () (= (servers) 0)))
    (jump "area")
    (kill-buffer "b.py")
    (note (servers))
    (kill-buffer "main.py")
    (until (lambda () (= (servers) 0)))`);
  expect(notes).toEqual([
    'etags',
    expect.stringMatching(
      /^Tagsmith: cannot find the program "no-tagsmith"; install it, or set .tagsmith-executable.$/,
    ),
    'Tagsmith: "~/bin/dying lsp" stopped; run it in a terminal to see why',
    'Tagsmith: no answer yet; it may still be indexing, so try again',
    'b.py:2:area = 1',
    '1',
  ]);
});

testWith('emacs')('tagsmith.el compiles and passes checkdoc without a warning', () => {
  const folder = project({ 'tagsmith.el': read(ROOT, 'editors/emacs/tagsmith.el') });
  const check = '(progn (byte-compile-file "tagsmith.el") (checkdoc-file "tagsmith.el"))';
  expect(execute(folder, ['emacs', '-Q', '--batch', '--eval', check])).toMatchObject({ status: 0, stderr: '' });
  expect(fs.readdirSync(folder)).toContain('tagsmith.elc');
});

testWith('nvim')('Neovim jumps by the resolver, through edits, saves and changes from outside', async () => {
  const notes = await neovim(`
    jump('area')
    go('pop')
    jump(', area')
    jump('print')
    go('tag area')
    go('tnext')
    go('tag oddity')
    vim.cmd('buffer b.py')
    vim.fn.append(0, { 'def fresh(): pass', '# \\255' })
    vim.cmd('buffer main.py')
    vim.fn.append(1, '# moved')
    jump('area')
    vim.cmd('write')
    jump('fresh')
    vim.fn.writefile({ '', '', '', 'def fresh(): return', 'def outside(): pass' }, '../new')
    -- Neovim does not notice a change within the same second.
    vim.loop.fs_utime('../new', 1e9, 1e9)
    os.rename('../new', 'b.py')
    vim.cmd('noautocmd buffer main.py')
    wait(function() return type(require('tagsmith').tagfunc('outside', '')) == 'table' end)
    jump('fresh')
    vim.cmd('normal! Go oddi\\24\\29')
    note(vim.trim(vim.fn.getline('.')))`);
  expect(notes).toEqual([
    'b.py:2:area = 1',
    'main.py:2:area, fresh)',
    'b.py:2:area = 1',
    'E426',
    'a.py:1:area():',
    'b.py:2:area = 1',
    `${ODD}:2:oddity():`,
    'b.py:4:area = 1',
    'b.py:1:fresh(): pass',
    'b.py:4:fresh(): return',
    'oddity',
  ]);
});

testWith('nvim')('Neovim leaves the home folder alone, says what is wrong, and stops its server', async () => {
  const notes = await neovim(`
    vim.cmd('edit ../loose.py')
    go('normal! \\29')
    note(servers())
    for _, program in ipairs({ 'no-tagsmith', 'dying' }) do
      vim.g.tagsmith_executable = program
      jump('area')
      note(warning())
    end
    vim.g.tagsmith_executable = nil
    vim.cmd('edit ' .. vim.fn.fnameescape('\`touch sprung\`.py'))
    vim.fn.setline(1, 'def trap(): pass')
    go('tag trap')
    note(warning():match('cannot lead') .. ' ' .. vim.fn.filereadable('sprung'))
    vim.cmd('%bdelete!')
    wait(function() return servers() == 0 end)`);
  expect(notes).toEqual([
    'E433',
    '0',
    'E433',
    'Tagsmith: cannot find the program "no-tagsmith"; install it, or set g:tagsmith_executable',
    'E433',
    'Tagsmith: "dying lsp" stopped; run it in a terminal to see why',
    'E426',
    'cannot lead 0',
  ]);
});
