# function In-Comment {}
<# function In-BlockComment {}
#>
Write-Host 'it''s
function In-String {}' "a `" $("}" + ')') $inString = 1"
Write-Host @"
function In-HereString { "
"@
Write-Host function In-Arguments
Write-Host `
    function In-Continuation
Write-Host “function In-Typographic {”
Write-Host a#b; function After-Hash {}
cmd --% echo "{
function Last-One {}
