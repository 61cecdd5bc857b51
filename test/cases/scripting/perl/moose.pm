package Till;
use Moose;
use Function::Parameters qw(:std :modifiers);
extends qw(Machine Furniture);
with 'Lockable' => { key => 1 }, 'Countable';
has drawer => (is => 'ro');
has ['+size', 'colour'] => (is => 'ro');
has $computed => (is => 'ro');
before [qw(open close)] => sub { };
around total($tax) { }
override reset => sub { };
sub ring { { package DB; } }
method add(:$item) { }
fun helper($x) { }
no Moose;
sub plain { }

package Lockable;
use Moo::Role;
use AutoLoader;
__END__
sub loaded { }
