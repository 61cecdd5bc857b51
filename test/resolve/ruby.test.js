import { test, vi } from 'vitest';
import { expectJumps } from '../support/jumps.js';

test('local variables', () =>
  expectJumps({
    'a.rb': `«top»size = 1
def «method»size; end
def f(«a»a, «b»b = ‹a›a, *«rest»rest, «key»key: 1, &«block»block)
  ‹method›size
  «x»x, («y»y, _) = ‹rest›rest, ‹block›block
  x = ‹b›b
  [].each { |«inner»a; «own»y| ‹inner›a + ‹own›y + ‹x›x }
  case ‹y›y
  in [«first»first, *] then ‹first›first
  in {«name»name:, age: Integer => «age»age} then g(‹name›name, ‹age›age, ‹key›key:)
  end
  /(?<«year»year>.)/ =~ ‹a›a and ‹year›year
rescue => «error»error
  ‹error›error
end
f(‹top›size, ‹key›key: 2)`,
  }));

test('constants', () =>
  expectJumps({
    'lib/shop.rb':
      'module «shop»Shop\n  «outer»LIMIT = 1\n  class «base»Base\n    LIMIT = 2\n    «inherited»RATE = 3\n  end\nend',
    'lib/other.rb': '«top»LIMIT = 0\nmodule Other\n  RATE = 1\n  class Logger; end\nend',
    'lib/shop/cart.rb': `module Shop
  class Cart < ‹base›Base
    def f = [‹outer›LIMIT, ‹inherited›RATE, ::‹top›LIMIT, ‹shop›Shop::Cart::‹inherited›RATE, ‹-›Logger]
  end
end
class Shop::Flat
  ‹top›LIMIT
end`,
  }));

test('methods along the ancestors', () =>
  expectJumps({
    'base.rb': `class Base
  def «init»initialize; «store»@store = Store.new; end
  def «base»run; end
  def self.«build»build; end
end
module Loud; def «loud»say; end; end
module Mixed; def «mixed»mix; end; def say; end; end
module Finder; def «find»locate; end; end
module Util
  module_function
  def «util»help; end
end`,
    'store.rb': `class Store
  attr_accessor :«label»label
  def save; end
  def «bang»save!; end
  def «ok»ok?; end
  def size; end
  def «set»size=(n); end
  alias «keep»keep save
end
Point = Struct.new(:«x»x)`,
    'more.rb': 'class Job\n  def «more»more; end\nend',
    'decoy.rb': 'class Decoy\n  def more; end\n  def label; end\n  def ok?; end\n  def x; end\n  def help; end\nend',
    'job.rb': `class Job < Base
  include Mixed
  prepend Loud
  extend Finder
  class << self
    def «own»run; ‹build›build; ‹find›locate; end
  end
  def say; end
  def store = @store
  def run
    ‹base›super
    ‹mixed›mix; self.‹loud›say; ‹more›more; self.class.‹own›run
    ‹store›@store.‹bang›save!
    store.‹ok›ok?; store.‹set›size = 1; store.‹label›label = 2; store.‹keep›keep
    Job.‹init›new.‹more›more; Util.‹util›help; Point.new.‹x›x
  end
end`,
  }));

test('built-in names and libraries', async () => {
  vi.stubEnv('GEM_HOME', 'home');
  await expectJumps({
    'home/gems/rake-13.0.0/lib/rake.rb': 'module Rake; end',
    'a.css': '.map {}\n.merge {}',
    'lib/shop/json.rb':
      'class Own\n  def merge; end\n  def puts; end\n  def parse; end\nend\nclass String\n  def «shout»shout; end\nend',
    'vendor/bundle/ruby/3.3.0/gems/rack-3.0.0/lib/rack.rb': 'module Rack; end',
    'lib/shop/a.rb': `require '‹-›json'
require '‹lib/shop/json.rb›shop/json'
require_relative '‹lib/shop/json.rb›json'
require '‹vendor/bundle/ruby/3.3.0/gems/rack-3.0.0/lib/rack.rb›rack'
require '‹home/gems/rake-13.0.0/lib/rake.rb›rake'
def f(h, xs)
  h.‹-›merge(xs.‹-›map); ‹-›puts JSON.‹-›parse('a'.‹shout›shout)
end`,
  });
});

test('half-written code, and cycles', () =>
  expectJumps({
    'b.rb': 'class B < C\n  def later; end\nend\nclass C < B\n  def «c»go; end\nend\nB.new.‹c›go',
    'a.rb': `class A
  def f(«x»x)
    if ‹x›x
      ‹later›later
  end
  def «later»later
    B.new.`,
  }));
