import { test } from 'vitest';
import { expectJumps } from '../support/jumps.js';

test('scopes', () =>
  expectJumps({
    'a.php': `<?php $«top»top = 1; $hidden = 2;
function f($«p»p) { global $top; $«a»a = $‹p›p + $‹top›top + $‹-›hidden; $a = 2;
  foreach ($p as [$«x»x]) echo ‹x›$x;
  preg_match('/a/', $p, $«m»m);
  return [function () use ($a) { return $‹a›a + $‹-›p; }, fn($«y»y) => $‹y›y + $‹m›m];
}
f(‹p›p: 1);`,
  }));

test('namespaces and imports', () =>
  expectJumps({
    'a.php': String.raw`<?php namespace App;
use Lib\{‹item›Item as Thing, function help}; use Lib; use const Lib\MAX;
new ‹item›Thing(‹help›help(), ‹max›MAX, new ‹own›Item, new Lib\‹item›Item, ‹global›plain(), ‹defined›FLAG, ‹-›strlen(''), new \‹-›Item);`,
    'lib.php':
      '<?php namespace Lib; class «item»Item {} function «help»help() {} const «max»MAX = 1; function strlen() {}',
    'b.php':
      "<?php namespace App { class «own»Item {} } namespace { function «global»plain() {} define('«defined»FLAG', 1); }",
  }));

test('members', () =>
  expectJumps({
    'a.php': `<?php class A extends B { use T;
  function __construct(private C $«c»c) {}
  /** @param C[] $list */
  function run($list, $any) { $this->‹c›c->‹go›go(); parent::‹run›run(); self::‹K›K; static::$‹s›s; $this->‹t›t();
    foreach ($list as $each) $each->‹go›GO();
    $this->make()->‹go›go(); $this->doc->‹go›go(); $this->with()->‹c›c; $this->‹magic›magic->‹go›go();
    if ($any instanceof C) $any->‹go›go();
    (new DateTime)->‹-›go();
    $this->‹run2›other
  } }`,
    'b.php': `<?php /** @property C $«magic»magic */
class B { const «K»K = 1; static $«s»s; /** @var C */ public $doc; public $«run2»other;
  function «run»run() {} function t() {} function go() {} function with(): static {} /** @return C|null */ function make() {} }
trait T { function «t»t() {} }
class C { function «go»go() {} }`,
  }));

test('Composer', () =>
  expectJumps({
    '.gitignore': 'vendor\n',
    'composer.json': JSON.stringify({ autoload: { 'psr-4': { 'App\\': 'src/' } } }),
    'a.php': String.raw`<?php (new Acme\‹client›Client)->‹send›send(new App\‹own›Own, ‹helper›helper());`,
    'Copy.php': '<?php namespace App; class Own {}',
    'src/Own.php': '<?php namespace App; class «own»Own {}',
    'vendor/composer/autoload_psr4.php': String.raw`<?php return array('Acme\\' => array($vendorDir . '/acme/src'));`,
    'vendor/composer/autoload_files.php': "<?php return array('a' => $vendorDir . '/acme/helpers.php');",
    'vendor/acme/helpers.php': '<?php function «helper»helper() {}',
    'vendor/acme/src/Client.php': '<?php namespace Acme; class «client»Client { function «send»send() {} }',
  }));

test('a class that many nearer files import, and an enumeration', () =>
  expectJumps({
    ...Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`u${i}.php`, String.raw`<?php use Lib\Item;`])),
    'a.php': String.raw`<?php use Lib\Item; new ‹item›Item(Lib\Suit::‹case›Hearts);`,
    'far/away/Item.php': '<?php namespace Lib; class «item»Item {}',
    'far/away/Suit.php': '<?php namespace Lib; enum Suit { case «case»Hearts; }',
  }));
