use constant { FIRST => 1,
sub open_signature($x,
sub open_string {
    my $text = "never closed;
}
sub open_heredoc {
    print <<END;
}
sub after { }
