proc brew {leaves {minutes 3} args} {
    return $minutes
}
proc pour cup { fill $cup }; proc {rinse pot} {} {}
proc "quoted" \
    {first \
     second} {}
::proc ::kitchen::boil {} {
    proc whistle {} {}
}
namespace eval pantry {
    namespace eval shelf { proc stock {} {} }
    namespace eval ::cellar { proc chill {} {} }
    proc ::global {} {}
}
namespace eval :: { proc atRoot {} {} }
