import type { Language } from '../tags/language.js';
import { defaultSetup, type FileMap, type LanguageSetup, parseFileMap } from '../tags/setup.js';

/** When enabled, it takes the files that no language does, so that they get a file tag or a section in TAGS. */
export const UNKNOWN: Language = { name: 'Unknown', off: true, kinds: {} };

/** The languages of Universal Ctags 5.9.0, with their files in `--langmap` notation. */
const FILE_MAPS: Readonly<Record<string, string>> = {
  Abaqus: '.inp',
  Abc: '.abc.abc',
  Ada: '.adb.ads.Ada.ada',
  AnsiblePlaybook: '',
  Ant: '(build.xml)(*.build.xml).ant.xml',
  Asciidoc: '.asc.adoc.asciidoc.asc.adoc.asciidoc',
  Asm: '.A51(*.29[kK])(*.[68][68][kKsSxX])(*.[xX][68][68]).asm.ASM.s.S',
  Asp: '.asp.asa',
  Autoconf: '(configure.in).ac',
  AutoIt: '.au3.AU3.aU3.Au3',
  Automake: '(Makefile.am).am',
  Awk: '.awk.gawk.mawk',
  Basic: '.bas.bi.bm.bb.pb',
  BETA: '.bet',
  BibTeX: '.bib',
  C: '.c',
  'C++': '.c++.cc.cp.cpp.cxx.h.h++.hh.hp.hpp.hxx.inl.C.H.CPP.CXX',
  'C#': '.cs',
  Clojure: '.clj.cljs.cljc',
  CMake: '(CMakeLists.txt).cmake',
  Cobol: '.cbl.cob.CBL.COB',
  CobolFree: '',
  CobolVariable: '',
  CPreProcessor: '',
  CSS: '.css',
  Ctags: '.ctags',
  CUDA: '.cu.cuh',
  D: '.d.di',
  DBusIntrospect: '.xml',
  Diff: '.diff.patch',
  DosBatch: '.bat.cmd',
  DTD: '.dtd.mod',
  DTS: '.dts.dtsi',
  Eiffel: '.e',
  Elixir: '.ex.exs',
  Elm: '.elm',
  EmacsLisp: '.el',
  Erlang: '.erl.ERL.hrl.HRL',
  Falcon: '.fal.ftd',
  Flex: '.as.mxml',
  Fortran: '.f.for.ftn.f77.f90.f95.f03.f08.f15.F.FOR.FTN.F77.F90.F95.F03.F08.F15',
  FunctionParameters: '',
  Fypp: '.fy',
  Gdbinit: '(.gdbinit).gdb',
  Glade: '.glade',
  Go: '.go',
  Haskell: '.hs',
  Haxe: '.hx',
  HTML: '.htm.html',
  Iniconf: '.ini.conf',
  Inko: '.inko',
  IPythonCell: '',
  ITcl: '.itcl',
  Java: '.java',
  JavaProperties: '.properties',
  JavaScript: '.js.jsx.mjs',
  JSON: '.json',
  Julia: '.jl',
  Kconfig: '(Kconfig*)',
  Kotlin: '.kt.kts',
  LdScript: '(*.lds.S)(ld.script).lds.scr.ld.ldi',
  Lisp: '.cl.clisp.l.lisp.lsp',
  LiterateHaskell: '.lhs',
  Lua: '.lua',
  M4: '.m4.spt',
  Make: '([Mm]akefile)(GNUmakefile).mak.mk',
  Man: '.1.2.3.4.5.6.7.8.9.3pm.3stap.7stap',
  Markdown: '.md.markdown',
  MatLab: '.m',
  Maven2: '(pom.xml).pom.xml',
  Meson: '(meson.build)',
  MesonOptions: '(meson_options.txt)',
  Moose: '',
  Myrddin: '.myr',
  NSIS: '.nsi.nsh',
  ObjectiveC: '.mm.m',
  OCaml: '.ml.mli.aug',
  OldC: '',
  'OldC++': '',
  Pascal: '.p.pas',
  Passwd: '(passwd)',
  Perl: '.pl.pm.ph.plx.perl',
  Perl6: '.p6.pm6.pm.pl6',
  PHP: '.php.php3.php4.php5.php7.phtml',
  PlistXML: '.plist',
  Pod: '.pod',
  PowerShell: '.ps1.psm1',
  Protobuf: '.proto',
  PuppetManifest: '.pp',
  Python: '.py.pyx.pxd.pxi.scons.wsgi',
  PythonLoggingConfig: '',
  QemuHX: '.hx',
  QtMoc: '',
  R: '.r.R.s.q',
  R6Class: '',
  RelaxNG: '.rng',
  ReStructuredText: '.rest.reST.rst',
  REXX: '.cmd.rexx.rx',
  Robot: '.robot',
  RpmMacros: '(macros.*)',
  RpmSpec: '.spec',
  RSpec: '',
  Ruby: '.rb.ruby',
  Rust: '.rs',
  S4Class: '',
  Scheme: '.SCM.SM.sch.scheme.scm.sm.rkt',
  SCSS: '.scss',
  Sh: '.sh.SH.bsh.bash.ksh.zsh.ash',
  SLang: '.sl',
  SML: '.sml.sig',
  SQL: '.sql',
  SVG: '.svg',
  SystemdUnit: '.service.socket.device.mount.automount.swap.target.path.timer.snapshot.slice',
  SystemTap: '.stp.stpm',
  SystemVerilog: '.sv.svh.svi',
  Tcl: '.tcl.tk.wish.exp',
  TclOO: '',
  Tex: '.tex',
  TeXBeamer: '',
  TTCN: '.ttcn.ttcn3',
  Txt2tags: '.t2t.t2t',
  TypeScript: '.ts',
  Varlink: '.varlink',
  Vera: '.vr.vri.vrh',
  Verilog: '.v',
  VHDL: '.vhdl.vhd',
  Vim: '(vimrc)([._]vimrc)(gvimrc)([._]gvimrc).vim.vba',
  WindRes: '.rc',
  XML: '.xml',
  XSLT: '.xsl.xslt',
  YACC: '.y',
  Yaml: '.yml',
  YumRepo: '.repo',
  Zephir: '.zep',
};

/** The languages that later versions of Universal Ctags add, and those of GNU etags and Exuberant Ctags. */
const NAMES_ELSEWHERE = `Bats BibLaTeX Cargo Forth FrontMatter GDScript GPerf GemSpec I18nRubyGem JNI LEX OpenAPI Org PkgConfig
  PythonEntryPoints Quarto RDoc RMarkdown Rake Raku SELinuxInterface SELinuxTypeEnforcement Scdoc TOML Terraform
  TerraformVariables Thrift TypeSpec V XRC Zsh Mercury PostScript Prolog Texinfo`;

export function isKnownElsewhere(language: string): boolean {
  return NAMES_ELSEWHERE.toLowerCase().split(/\s+/).includes(language.toLowerCase());
}

export function isInCtags(language: string): boolean {
  return language === UNKNOWN.name || Object.hasOwn(FILE_MAPS, language);
}

/** The part of a map that ctags does not give to the language. */
export function beyondCtags(language: string, { extensions, patterns }: FileMap): FileMap {
  const theirs = parseFileMap(FILE_MAPS[language] ?? '');
  return {
    extensions: extensions.filter((extension) => !theirs?.extensions.includes(extension)),
    patterns: patterns.filter((pattern) => !theirs?.patterns.includes(pattern)),
  };
}

/** Those that have no scanner here. */
export function lackingLanguages(builtIn: readonly Language[]): LanguageSetup[] {
  return Object.entries(FILE_MAPS)
    .filter(([name]) => !builtIn.some((language) => language.name === name))
    .map(([name, map]) => ({ ...defaultSetup({ name, kinds: {}, ...parseFileMap(map) }), origin: 'lacking' }));
}
