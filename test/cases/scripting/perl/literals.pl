print <<ONE, <<~'TWO', "x";
sub hidden { it's
ONE
    Usage: it's
    TWO
sub after_heredocs { }
my $a = q{ { sub hidden } ' } . qq #comment
  (') . m'"' . y/'/"/;
s{'} # comment '
 {"}gx;
sub after_quotes { }
my $b = $a / 2; my $c = $h{s} / 2 + $i++ / 2; # it's
sub after_division { }
my @d = split /'/, $a; ok /"/; if ($a) { } /'/ and 1;
sub after_patterns { }
my %e = (y => $', s => $#d, q => -s $file, m => $o->y, n => 1 << 2);
local ($", *q) = (shift // <STDIN>, $main'old);
sub after_variables { }

=head1 NAME

sub documented { it's

=cut

my $f = $a ? B : C;
sub last_one { }
__DATA__

=head2 In the data
