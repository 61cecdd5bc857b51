# class hidden {}
class shop::till (Integer $rate = 2, Optional[Hash[String, Any]] $extra = { 'a' => $b }) inherits shop {
  $greeting = @("END")
    class hidden { }
    | END
  [$low, $high] = [1, 2]
  if $rate == 2 and $name =~ /\}/ {
    package { ['till', 'scale']: ensure => present }
  } else { $other = "${facts['os']} }" }
  file { default: mode => '0644'; '/etc/shop': ; bare: }
  class { 'shop::inner': }
  @@host { "exported": }
  $list.each |$item| { notify { "item ${item}": } }
  case $os { 'a', 'b': { $inside = 1 } default: { } }
  class inner { }
}
define shop::door ($width) { }
function shop::double(Integer $n) >> Integer { $n * 2 }
type Shop::Rate = Integer[0, 9]
node 'a.example', default { $on_node = 1 }
