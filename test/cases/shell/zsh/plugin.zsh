autoload -Uz compinit $dir/*(:t) /usr/share/promptinit
alias -g L='| less'
function -T traced {
  print ${(j:,:)@}
}
plugin::load() { source ./more.zsh; }
