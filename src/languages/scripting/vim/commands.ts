// The Ex commands that matter to tags.
import { Keywords } from '../../../scan/keywords.js';

export const enum Command {
  Other,
  Modifier,
  Abstract,
  /** Takes an expression or nothing, so that a `|` behind it begins another command. */
  Chainable,
  Function,
  Def,
  EndFunction,
  Let,
  Var,
  Const,
  Map,
  UserCommand,
  Augroup,
  Class,
  Interface,
  Enum,
  EndType,
  Type,
  Python,
  Perl,
  Ruby,
  Lua,
  Tcl,
  Scheme,
  /** Takes lines of text, up to one that holds just a dot. */
  Append,
  Vim9Script,
  UseVimball,
}

/** As Vim's help writes them: what stands in brackets may be cut short. */
const SPELLINGS: Readonly<Record<string, Command>> = {
  'sil[ent] uns[ilent] noa[utocmd] keepj[umps] san[dbox] leg[acy] vim9[cmd] export public static': Command.Modifier,
  abstract: Command.Abstract,
  'if elsei[f] el[se] en[dif] for endfo[r] wh[ile] endw[hile] try fina finall[y] endt[ry]': Command.Chainable,
  'cal[l] exe[cute] unl[et] retu[rn] fini[sh]': Command.Chainable,
  'fu[nction]': Command.Function,
  def: Command.Def,
  'endf[unction] enddef': Command.EndFunction,
  let: Command.Let,
  var: Command.Var,
  'cons[t] final': Command.Const,
  'map nm[ap] vm[ap] xm[ap] smap om[ap] im[ap] lm[ap] cm[ap] tma[p] no[remap] nn[oremap] vn[oremap]': Command.Map,
  'xn[oremap] snor[emap] ono[remap] ino[remap] ln[oremap] cno[remap] tno[remap]': Command.Map,
  'com[mand]': Command.UserCommand,
  'aug[roup]': Command.Augroup,
  class: Command.Class,
  interface: Command.Interface,
  enum: Command.Enum,
  'endclass endinterface endenum': Command.EndType,
  type: Command.Type,
  'py[thon] py3 python3 pyx pythonx': Command.Python,
  'pe[rl]': Command.Perl,
  'rub[y]': Command.Ruby,
  lua: Command.Lua,
  'tc[l]': Command.Tcl,
  'mz[scheme]': Command.Scheme,
  'a[ppend] i[nsert]': Command.Append,
  'vim9s[cript]': Command.Vim9Script,
  UseVimball: Command.UseVimball,
};

function abbreviations(spelling: string): string[] {
  const [stem, rest = ''] = spelling.split(/[[\]]/);
  return Array.from({ length: rest.length + 1 }, (_, length) => stem + rest.slice(0, length));
}

export const COMMANDS = new Keywords(
  Object.fromEntries(
    Object.entries(SPELLINGS).map(([list, command]) => [list.split(' ').flatMap(abbreviations).join(' '), command]),
  ),
  Command.Other,
);

export const INTERPRETERS: ReadonlyMap<Command, string> = new Map([
  [Command.Python, 'Python'],
  [Command.Perl, 'Perl'],
  [Command.Ruby, 'Ruby'],
  [Command.Lua, 'Lua'],
  [Command.Tcl, 'Tcl'],
  [Command.Scheme, 'Scheme'],
]);
