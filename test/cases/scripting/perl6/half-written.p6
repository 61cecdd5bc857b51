class Open {
    method first($a, {
    method second { "open
    }
}
sub after { }
sub
