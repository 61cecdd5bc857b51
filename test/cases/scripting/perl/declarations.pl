use v5.38;
no warnings 'once';
sub top { }

package Shop::Till 1.02;
use constant RATE => 3;
use constant 'QUOTED', 4;
use constant +{ LOW => 1 <=> 2, 'HIGH' => { NESTED => 1 }, LAST => sub { 1; } };

sub forward($;$);
sub with_prototype(\@$) : lvalue { }
sub with_signature :prototype($$) ($x, # first
    $y = (1 + 2), $) {
    ROW: for (;;) { CELL: while (1) { next ROW } }
}
my sub lexical { }
sub
    # a comment
    split_up { }
sub Other::Place::away { }
sub y { }

package Shop::Drawer {
    sub inside { }
}
sub outside { { package Inner; } }
sub still_outside { }

class Point 1.0 :isa(Shape) {
    field $x :param;
    method move ($dx) { }
}

format REPORT =
sub picture { it's @<<<
.
1;
__END__
sub data { }
