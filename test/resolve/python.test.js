import { test } from 'vitest';
import { expectJumps } from '../support/jumps.js';

test('scopes', () =>
  expectJumps({
    'a.py': `«global»x = 1
class A:
    «attribute»x = ‹global›x
    y = ‹attribute›x
    def f(self, «parameter»p=‹attribute›x):
        return ‹global›x, [‹each›x for «each»x in ‹parameter›p], lambda «lambda»p: ‹lambda›p
def g():
    global x
    ‹global›x = 2
    with open() as («a»a, b): ‹a›a
    match a:
        case [«captured»c]: ‹captured›c
    A().f(‹parameter›p=1)`,
  }));

test('imports', () =>
  expectJumps({
    'pyproject.toml': '[tool.setuptools.packages.find]\nwhere = ["code"]\n',
    'tests/t.py': `import pkg.sub.b
from ‹code/pkg/__init__.py›pkg import run as go, sub
from pkg.sub.b import *
‹run›go(); pkg.sub.‹code/pkg/sub/b.py›b.‹star›star; ‹star›star`,
    'code/pkg/__init__.py': 'from .a import run\nfrom . import html',
    'code/pkg/a.py': 'import html\nfrom . import html as own\ndef «run»run(): html.‹-›escape(); own.‹escape›escape()',
    'code/pkg/html.py': 'def «escape»escape(): pass\ndef run(): pass',
    'code/pkg/sub/b.py': '«star»star = 1',
  }));

test('members', () =>
  expectJumps({
    'a.py': `class Other:
    def run(self): self.size = 0
class Base:
    def «base»run(self): pass
    def __init__(self): self.«size»size = 1
    @classmethod
    def make(cls): return cls()
class Derived(Base):
    def «derived»run(self): super().‹base›run(); self.‹size›size
    @property
    def peers(self) -> list["Derived"]: pass
def f(d: Optional[Derived]):
    for peer in d.peers: peer.‹derived›run()
    Base.make().‹size›size`,
  }));

test('built-in names and libraries', () =>
  expectJumps({
    '.gitignore': '.venv\n',
    '.venv/pyvenv.cfg': 'home = nowhere\n',
    '.venv/lib/python3.12/site-packages/lib/__init__.py': 'def «lib»run(): pass',
    'a.py': 'import lib, missing\nlib.‹lib›run(); missing.‹-›run(); ‹-›len([]); "".‹-›run(); lambda xs: xs.‹-›append()',
    'b.py': 'def run(): pass\ndef len(): pass\nclass A:\n    def append(self): pass',
  }));

test('half-written code', () =>
  expectJumps({
    'a.py': 'class B:\n    size = 0\nclass A:\n    «size»size = 1\ndef f(«a»a: A):\n    print(‹a›a.‹size›size, \n',
  }));
