import { expect, test, vi } from 'vitest';
import { createResolver } from '../../src/resolve/resolver.ts';
import { expectJumps } from '../support/jumps.js';
import { project } from '../support/run.js';

test('scopes and patterns', () =>
  expectJumps({
    'lib.rs': `const «max»MAX: u8 = 1;
fn f<'«a»a, «T»T>(«p»p: &'‹a›a ‹T›T) {
    let «first»n = ‹p›p;
    let «second»n = ‹first›n;
    if let Some(«some»n) = ‹second›n { ‹some›n } else { ‹second›n };
    let Some((«left»l, _)) = n else { return };
    match n { ‹max›MAX => ‹left›l, «arm»l if ‹arm›l > 0 => ‹arm›l };
    '«label»outer: for «i»i in p { let c = |«x»x| ‹x›x + ‹i›i; break '‹label›outer; }
}`,
  }));

test('modules, imports and macros', () =>
  expectJumps({
    'Cargo.toml': '[workspace.dependencies]\nmy-util = { path = "util" }\n[dependencies]\nmy-util.workspace = true\n',
    'util/Cargo.toml': '[package]\nname = "my-util"\n',
    'util/src/lib.rs': 'pub fn «help»help() {}',
    'src/lib.rs': `#[macro_use] mod macros;
cfg_net! { pub mod ‹src/net/mod.rs›net; }
use net::{‹src/net/tcp.rs›tcp::{self, ‹open›open as start}, Kind::*};
fn «top»top() { ‹open›start(); tcp::‹open›open(); net::‹open›open(); ‹fast›Fast; my_util::‹help›help(); ‹log›log!(); }
mod tests { use super::*; fn t() { ‹top›top() } }`,
    'src/macros.rs': 'macro_rules! «log»log { («e»$e:expr) => { ‹e›$e } }\nfn open() {}\nfn help() {}',
    'src/net/mod.rs': 'pub mod tcp;\npub use self::tcp::*;\npub enum «kind»Kind { «fast»Fast }',
    'src/net/tcp.rs': 'pub fn «open»open(k: super::‹kind›Kind) { crate::‹top›top(); super::super::‹top›top() }',
  }));

test('members', () =>
  expectJumps({
    'lib.rs': `mod more;
struct Other { id: u8 }
impl Other { fn close(&self) {} fn run(&self) {} }
pub struct «item»Item { «id»id: u8, «next»next: Option<Box<Item>> }
struct Holder<T>(T);
impl<T> Holder<T> { fn new(t: T) -> Self { Self(t) } fn get(&self) -> &T { &self.0 } }
trait Run { fn «run»run(&self) {} }
impl Run for Item {}
type Result<T> = std::result::Result<T, Other>;
impl Item { fn «load»load() -> Result<Self> { Ok(‹item›Self { ‹id›id: 1 }) } }
fn f<R>(all: Vec<std::sync::Arc<Item>>, held: Holder<Item>, r: R) where R: Run {
    let item = Item::‹load›load()?;
    item.‹close›close();
    item.‹run›run();
    r.‹run›run();
    if let Some(next) = &item.‹next›next { println!("{}", next.clone().‹id›id); }
    for each in all.iter() { each.‹id›id; }
    all.iter().map(|each| each.‹id›id);
    Holder::new(item).get().‹id›id;
    held.get().‹id›id;
}`,
    'more.rs': 'use crate::Item;\nimpl Item { pub fn «close»close(&self) { self.‹id›id; } }',
  }));

test('built-in names and libraries', async () => {
  vi.stubEnv('CARGO_HOME', 'home');
  await expectJumps({
    '.gitignore': 'home\n',
    'Cargo.toml': '[dependencies]\nfast = "1"\nmissing = "2"\n',
    'Cargo.lock': '[[package]]\nname = "fast"\nversion = "1.2.0"\n',
    'home/registry/src/any/fast-1.2.0/src/lib.rs': 'pub fn «lib»run() {}',
    'src/lib.rs': `fn f(s: String) { fast::‹lib›run(); missing::‹-›run(); s.‹-›run(); ‹-›drop(s) }
struct Vec;
mod inner { fn g(v: ‹-›Vec<u8>) {} }`,
    'src/other.rs': 'fn run() {}\nfn drop() {}',
  });
  vi.unstubAllEnvs();
});

test('half-written code', () =>
  expectJumps({
    'lib.rs': 'struct U { f: u8 }\nstruct T { «f»f: u8 }\nfn g(«t»t: T) {\n    let x = ‹t›t.‹f›f + ;\n}\n',
  }));

test('locals in the body of a macro', () =>
  expectJumps({ 'lib.rs': 'macro_rules! m { () => { fn f(«p»p: u8) { let «n»n = ‹p›p; ‹n›n } } }' }));

test('implementations of a trait, without those of a namesake', async () => {
  const text = `trait Run { fn run(&self); }
impl Run for A { fn run(&self) {} }
mod other { trait Run { fn run(&self); } impl Run for B { fn run(&self) {} } }`;
  const root = `${project({ 'lib.rs': text })}/`;
  const file = `${root}lib.rs`;
  const resolver = createResolver({ root, lookUp: () => [{ path: 'lib.rs' }], languageOf: () => 'Rust', unsaved() {} });
  await resolver.prepare(file);
  const found = await resolver.implementations({ file, line: 1, column: text.indexOf('run') }, () => []);
  expect(found.map(({ line, column }) => [line, column])).toEqual([[2, 20]]);
});
