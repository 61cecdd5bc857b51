namespace eval draft {
    proc open {} {
        if {$ready} {
    proc afterBrace {} {}
}
proc
puts "left open
proc afterQuote {} { puts "done" }
set total [expr 1 +
proc afterBracket {} {}
proc last {a
