unit module Opaque;
# sub a { }
#`( sub b { }
    (nested) sub c { } )
=begin pod
sub d { }
=end pod
=head1 sub e
sub f

my $text = "sub g { "}" } sub h";
my $raw = q{ sub i { } };
my $corner = ｢sub j {｣;
my @words = <sub k class L>;
my $here = q:to/END/;
    sub m { '
    END
say $text ~~ / 'sub n' \{ /;
$text ~~ s/sub o/sub p/;
my $half = $size / 2; sub between { } my $third = $size / 3;
sub last-one { }
=finish
sub q { }
