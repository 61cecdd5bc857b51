use v6;
package Outer { }
module Shop::Till { our sub total(*@prices --> Int) is export { [+] @prices } }
role Priced[::T] { method price { ... } }
class Item is Base does Priced[Int] is export {
    has Int $.count = 1;
    has ($!low, @.tags);
    submethod BUILD(:$!count) { }
    method is-empty(--> Bool) { $!count == 0 }
    method !check($value) { }
    multi method add(Int $n) { }
    proto method add(|) {*}
    method class { self.class }
}
grammar Sum {
    rule TOP { <term>+ % '}' }
    proto token term {*}
    token term:sym<number> { <[0..9{]>+ }
    regex space { \s* # }
    }
}
multi describe(Int $n) { }
sub infix:<+++>($a, $b) { }
sub don't-panic { my sub inner { } }
enum Color <red green>;
subset Even of Int where * %% 2;
constant $LIMIT = 10;
my constant ANSWER = 42;
my $anonymous = sub ($x) { $x };
my %pairs = class => 1, method => 2;
