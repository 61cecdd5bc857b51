<?php
namespace Tools {
    const WIDTH = 80, HEIGHT = 24;
    \define('DEPTH', 3);
    define("SKIPPED_$name", 1);
    define('SKIPPED_' . $name, 1);
    $config->define('skipped', 1);

    FUNCTION outer($a = 1) {
        $local = 1;
        Cache::$shared = 2;
        $named = static function ($b) use ($a): int { $inner = $b; };
        array_map(function ($c = 0) { $unnamed = $c; }, []);
        function nested() {}
        return new class($a) extends Base { public function run() {} };
    }
}
namespace {
    $first = $second = 1;
    $first == $third;
    $arrow = fn($parameter = 1) => $parameter;
    usort($list, function ($x, $y) { $order = 1; });
    call(class: 1, function: 2, enum: 3);
}
__halt_compiler();
function data() {}
