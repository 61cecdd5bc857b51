package Counter;
sub next { }

=pod

unit class Counter;

=cut
