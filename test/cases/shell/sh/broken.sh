open_quote() {
  echo "unfinished
}
open_substitution() {
  x=$(ls ${dir
}
function last {
  echo "done"
}
