cat <<-'FIRST ONE' <<\SECOND
	hidden() { it's
	FIRST ONE
	SECOND
SECOND
cat > "$dir/a.c" <<END.C
int from_file;
END.C
LANG=C sudo /bin/bash -e <<EOF
from_interpreter() { :; }
EOF
cat <<EOF | tee site.css
.from-pipe {}
EOF
sh script.sh <<EOF
only_data() { :; }
EOF
a=$(cat <<PAREN
PAREN)
b=`cat <<TICK
it's
TICK`
last() { :; }
