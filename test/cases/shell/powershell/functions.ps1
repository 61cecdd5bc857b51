[CmdletBinding()]
param(
    [Parameter(Mandatory = $true)] [string] $Path,
    [int] $Retries = 3
)
$Script:Cache = @{ function = 1; class = 'a' }
[int]$count = $total = 0
$first, ${second one} = 1, 2
$env:STAGE = 'test'
$late ??= 1
$null = Get-Item $Path
$count += 1
$Cache.size = 2
for ($i = 0; $i -lt 3; $i++) { $inLoop = $i }

function Get-Parcel([string]$Id, <# seconds #> $Wait = (1 + 2)) {
    $local = 1
    function Format-Label { }
}
FILTER global:Select-Heavy { $_ }
workflow Send-All
{
}
if ($count) { function In-Branch {} } function After-Branch {}
${function:By-Drive} = { 1 }
