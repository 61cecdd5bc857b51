function Open-Block {
    if ($ready) {
}
function
function Open-String { Write-Host "left open
}
class Draft {
    [int] $Size
    [void] Grow(
}
function Last-One {}
