# proc inComment {} {} \
proc inContinuedComment {} {}
set text "one
proc inString {} {}
[string map {\" '} "nested"]"
set data {
    proc inData {} {}
}
puts proc inArguments
puts a#b; proc afterHash {} {} ;# proc inTrailingComment {} {}
set brace \{
regexp {^[a-z"]+$} $row(a b)
proc $computed {} {}
proc get_[name] {} {}
proc {*}$definition
proc {} {} {}
proc ${space}::known {} {}
proc odd\$name {} {}
