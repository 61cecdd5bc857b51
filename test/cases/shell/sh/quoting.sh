awk '
  function in_awk() { print rand() }
'
echo "a $(echo "b ) in_quotes() {") c" $'it\'s' ${#list[@]} $# a#b; one() { :; }
echo $((1 << 4)) $[1 << 2]; ((x <<= 1)); two() { :; }
kind=$(case $1 in a) echo "(" ;; (b) echo ;; esac); three() { :; }
echo "${name:-it's}" "${name#'"'}"; four() { :; }
[[ $line =~ ^(#|x) ]]; five() { :; }
echo `echo a # b`; six() { :; }
cat <<<word; seven() { :; }
echo "
text() {
"
