use v5.42;
use experimental 'class';

class Shop::Till v1.2.3 :isa(Shop::Device 2.0) {
    field $total :param(s) :reader :writer = 0;
    field @items :reader(list_items);
    field %_index :reader;
    field $y :param //= 1;
    ADJUST { $total = 0 }
    method ahead;
    method y :lvalue { $y }
    my method audit ($entry, $=) { }
    method add ($item) # adds one
    {
        AGAIN: $self->&audit($item);
        my $callback = method ($x) { };
    }
}

use Object::Pad;

role Printable 0.3 :does(Named) :does(Sized) {
    method required($x);
    method print :common { }
}

class Old isa Base 1.0 does Printable, Named {
    has $_count :accessor :writer;
    field $made { 1 }
    method after_block { }
    ADJUST :params (:$size = 1) { }
    method $secret { }
    async method fetch { }
}

my class Hidden { }

role Bare;
field $slot :mutator(place);
method bare { }

package Plain;
field $name;
method call;
role Not::A::Role => 1;
class Not::A::Class->new;
my %pairs = (role => 1, field => 2);
sub role { }
