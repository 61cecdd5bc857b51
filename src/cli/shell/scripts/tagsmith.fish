# Completes tagsmith in fish. In ~/.config/fish/config.fish: tagsmith --completions=fish | source
function __tagsmith_complete
    set -l words (commandline -opc)
    set -e words[1]
    set -l typed (commandline -ct)
    set -l lines (command tagsmith --complete=fish $words "$typed" 2>/dev/null)
    switch "$lines[1]"
        case files
            # For a command that it does not know, fish completes files.
            complete -C"__tagsmith_unknown $typed"
        case folders
            complete -C"__tagsmith_unknown $typed" | string match -- '*/'
        case '*'
            set -e lines[1]
            string join -- \n $lines
    end
end
complete -c tagsmith -e
complete -c tagsmith -f -a '(__tagsmith_complete)'
