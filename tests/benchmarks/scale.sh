#!/usr/bin/env bash
# An import of 28 million words and of ten times as many.
# shellcheck disable=SC2154 # tests/benchmarks/run sets the variables.

# Copies would stop the vocabulary from growing. In each but the first, long names therefore get a letter of its own.
varied_copy() {
    local letters=-bcdfghjkl
    xzcat "$SYNTAGMA_DATA"/bilingual/en/*.xz | if (($1 == 0)); then
        cat
    else
        perl -pe "s/(?<=[a-z,] )([A-Z][a-z]{7,})\\b/\$1${letters:$1:1}/g"
    fi >"$scratch/text/$1.txt"
}

# Imports the folder of texts, and leaves the CPU seconds in $cpu.
measure_import() {
    local project=$scratch/scale.syntagma words wall peak
    words=$(cat "$scratch"/text/* | wc -w)
    rm -f "$project"
    costs "$cli" import "$project" "$scratch/text" --documents blank-line "${options[@]}" >"$scratch/costs"
    read -r wall cpu peak <"$scratch/costs"
    report "$words words, seconds, CPU seconds, peak MB" "$wall $cpu $peak"
    report "$words words, project over plain text" \
        "$(quotient "$(stat -c %s "$project")" "$(cat "$scratch"/text/* | wc -c)" 2)"
    report "$words words, distinct words" "$("$cli" frequencies "$project" | tail -n +2 | wc -l)"
}

scale() {
    local options=(--parser ttp --threads "${SYNTAGMA_THREADS:-$(nproc)}") cpu once copy
    mkdir "$scratch/text"
    varied_copy 0
    measure_import
    once=$cpu
    for copy in {1..9}; do
        varied_copy "$copy"
    done
    measure_import
    report "CPU time of ten times the words" "$(quotient "$cpu" "$once" 2)"
    rm -r "$scratch/text" "$scratch/scale.syntagma"
}
