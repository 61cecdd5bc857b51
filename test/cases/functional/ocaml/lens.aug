module Hosts =
  let word = /[^ "(*]+/
  let entry (name : string) = [ key word . del "=" "=" ]
  let lns = entry "a"*
