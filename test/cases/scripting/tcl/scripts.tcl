if {$fast} {
    proc inThen {} {}
} elseif {$slow} then {
    proc inElseif {} {}
} else {
    proc inElse {} {}
}
foreach {proc notInVariables} {proc notInValues} { proc inForeach {} {} }
dict for {key value} $table { proc inDictFor {} {} }
switch -glob -- $system {
    win* - dos { proc inArm {} {} }
    proc { puts notAPattern }
    default { proc inDefault {} {} }
}
switch -regexp -matchvar found $system a { proc inLooseArm {} {} } b { proc inLastLooseArm {} {} }
set failed [catch { proc inCatch {} {} }]
apply {{} { proc inLambda {} {} }}
try { proc inTry {} {} } trap {proc notACode} {message options} { proc inTrap {} {} } finally { proc inFinally {} {} }
uplevel #0 { proc inUplevel {} {} }
interp eval $child { proc inChild {} {} }
namespace eval outer { uplevel #0 { proc outsideNamespace {} {} } }
