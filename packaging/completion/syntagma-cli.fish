# fish completion for syntagma-cli. The command line itself says what may come next.

function __syntagma_cli_complete
    set -l typed (commandline --current-process --cut-at-cursor --tokenize | string replace --regex '^~/' $HOME/)
    set -l token (commandline --current-token --cut-at-cursor)
    set -l current (string unescape -- "$token")
    set -l answer ($typed[1] --complete $typed[2..] "$current" 2>/dev/null)
    set -l option (string match --regex -- '^--[^=]*=' "$token")
    set -l value (string replace --regex -- '^--[^=]*=' '' "$token")
    switch "$answer[1]"
        case files
            __fish_complete_path "$value"
        case projects
            __fish_complete_path "$value" | string match --entire --regex '(?:/|\.syntagma)(?:\t|$)'
        case folders
            __fish_complete_directories "$value"
        case words
            string join \n -- $answer[2..]
    end | string replace --regex -- '^' "$option"
end

complete --command syntagma-cli --no-files --arguments '(__syntagma_cli_complete)'
