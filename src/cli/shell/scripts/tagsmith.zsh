#compdef tagsmith
# Completes tagsmith in zsh. In ~/.zshrc: eval "$(tagsmith --completions=zsh)"
_tagsmith() {
  local -a lines finished unfinished expl
  local typed=$PREFIX
  [[ -n $compstate[quote] ]] || typed=${(Q)typed}
  lines=("${(@f)$(command tagsmith --complete=zsh "${(@Q)words[2,CURRENT-1]}" "$typed" 2>/dev/null)}")
  [[ -z $lines[2] ]] || compset -P 1 "${(b)lines[2]}"
  case $lines[1] in
    files) _files ;;
    folders) _files -/ ;;
    names) _wanted names expl name compadd -- "${(@)lines[3,-1]}" ;;
    words)
      finished=(${${(M)lines[3,-1]:#+*}#?})
      unfinished=(${${(M)lines[3,-1]:#-*}#?})
      _describe argument finished -M 'm:{a-zA-Z}={A-Za-z}' -- unfinished -S '' -M 'm:{a-zA-Z}={A-Za-z}'
      ;;
    *) return 1 ;;
  esac
}
if [[ $funcstack[1] == _tagsmith ]]; then
  _tagsmith "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
  compdef _tagsmith tagsmith
fi
