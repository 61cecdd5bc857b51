# Completes tagsmith in bash. In ~/.bashrc: eval "$(tagsmith --completions=bash)"
_tagsmith() {
  local kind
  # The replies come quoted, and must not pass through compgen -W, which would expand them.
  { read -r kind; mapfile -t COMPREPLY; } < <(command tagsmith --complete=bash "${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null)
  case $kind in
    files) compopt -o default ;;
    folders) compopt -o dirnames ;;
    unfinished) compopt -o nospace ;;
  esac
  return 0
}
complete -F _tagsmith tagsmith
