bits[n<<2]=1
bits[n << 2]+=1
bits[(n + 1) << $width]=1 rows[cols[0]<<1]=2
bits[n
  << 3]=1
names["a]"<<1]=x
first() { :; }
declare -i bits[1<<4]=0
unset bits[1<<4]
echo $bits[n<<1] ${bits[n<<1]} ${text:1<<1:2} $[1<<2] $((1<<2))
bits=([1<<2]=a [1 << 3]=b)
((n <<= 1))
for ((n = 1<<2; n; n--)); do :; done
let n=1<<2
second() { :; }
bits[0]=1 source lib.sh
cat file[12] <<ONE
hidden() { :; }
ONE
echo open[ <<TWO
hidden() { :; } ]
TWO
[ -n "$(cat <<THREE
hidden() { :; }
THREE
)" ]
last() { :; }
