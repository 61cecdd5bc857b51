#!/bin/bash
. ./lib/common.sh
source "with space.sh"
source "$dir/computed.sh"
find . name

alias ll='ls -l' la="ls -a"
alias -g G='| grep'
alias ll
echo alias printed=1

plain() { :; }
spaced ( ) { :; }
function keyword { inner() { :; }; }
function both() (:)
ns::empty?() { :; }
if true; then conditional() { :; }; fi
list=() more+=(a # it's a comment
  b)
