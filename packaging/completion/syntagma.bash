# bash completion for syntagma-cli and syntagma. The command line itself says what may come next.
# shellcheck shell=bash

# Sets "typed" to the words up to the cursor as the program would get them. Nothing in them is run.
_syntagma_unquote() {
    local word
    typed=()
    for word in "${words[@]:0:cword}" "$cur"; do
        if [[ $word == [\"\']* ]]; then
            word=${word%"${word:0:1}"}
            word=${word:1}
        else
            # shellcheck disable=SC2162 # It is here to remove backslashes.
            IFS= read word <<<"${word/#\~\//$HOME/}"
        fi
        typed+=("$word")
    done
}

_syntagma_cli() {
    # shellcheck disable=SC2034 # _init_completion sets them all.
    local cur prev words cword typed answer word
    _init_completion -n =: || return
    _syntagma_unquote
    mapfile -t answer < <("${typed[0]}" --complete "${typed[@]:1}" 2>/dev/null)
    if [[ $cur == --*=* ]]; then
        cur=${cur#*=}
    fi
    case ${answer[0]-} in
    files) _filedir ;;
    projects) _filedir syntagma ;;
    folders) _filedir -d ;;
    words)
        for word in "${answer[@]:1}"; do
            word=${word%%$'\t'*}
            if [[ $cur != [\"\']* ]]; then
                printf -v word %q "$word"
            fi
            COMPREPLY+=("${word//\\,/,}")
        done
        ;;
    esac
}

_syntagma() {
    # shellcheck disable=SC2034
    local cur prev words cword
    _init_completion || return
    if [[ $cur == -* ]]; then
        mapfile -t COMPREPLY < <(compgen -W '--help --sample --version' -- "$cur")
    else
        _filedir
    fi
}

complete -F _syntagma_cli syntagma-cli
complete -F _syntagma syntagma
