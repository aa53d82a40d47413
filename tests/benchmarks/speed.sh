#!/usr/bin/env bash
# Raw text to pairs against link-grammar, and on two threads.
# shellcheck disable=SC2154 # tests/benchmarks/run sets the variables.

# A treebank's text, with a blank line between paragraphs.
raw_text() {
    xz -dcf "$@" | awk '/^# new(par|doc)/ { gap = "\n\n" } /^# text = / { printf "%s%s", gap, substr($0, 10); gap = " " }'
}

fresh_import() {
    rm -f "$scratch/speed.syntagma"
    "$cli" import "$scratch/speed.syntagma" "$@"
}

# The speed-up from a second thread. The file that the command writes must come out the same.
two_threads() {
    local name=$1 result=$2 one two checksum
    shift 2
    one=$(median_seconds "$@" --threads 1)
    checksum=$(sha256sum <"$result")
    two=$(median_seconds "$@" --threads 2)
    report "$name, two threads over one" "$(quotient "$one" "$two" 2)"
    report "$name, same output" "$([[ $checksum == "$(sha256sum <"$result")" ]] && echo yes || echo no)"
}

measure_parser() {
    local text time rate
    for text in ewt cacm news; do
        time=$(median_seconds "$cli" annotate --parser "$1" --to pairs --threads 1 "$scratch/$text.txt")
        rate=$(quotient "$(wc -w <"$scratch/$text.txt")" "$time")
        report "$1, $text, words a second" "$rate"
        report "$1, $text, times link-grammar" "$(quotient "$rate" "$baseline")"
    done
    two_threads "$1, news to pairs" "$scratch/output" "$cli" annotate --parser "$1" --to pairs "$scratch/news.txt"
    two_threads "$1, cacm import" "$scratch/speed.syntagma" fresh_import "$cacm" --parser "$1"
    time=$(median_seconds "$cli" annotate --parser "$1" "$scratch/one.txt")
    report "$1, one sentence with loading, ms" "$(quotient "$time" 0.001)"
}

speed() {
    local baseline time
    awk '/^# text = / && ++count <= 200 { print substr($0, 10) }' "$treebanks/en_ewt-ud-dev.conllu" >"$scratch/sentences.txt"
    time=$(seconds link_grammar)
    baseline=$(quotient "$(wc -w <"$scratch/sentences.txt")" "$time")
    report "link-grammar, words a second" "$baseline"

    raw_text "${training_sets[0]}" >"$scratch/ewt.txt"
    awk '/^\.[A-Z]( |$)/ { running = $1 == ".T" || $1 == ".W"; print ""; next } running' "$cacm" >"$scratch/cacm.txt"
    xz -dc "$SYNTAGMA_DATA/bilingual/en/bbc-news.txt.xz" >"$scratch/news.txt"
    head -n 1 "$scratch/sentences.txt" >"$scratch/one.txt"
    measure_parser dependency
    measure_parser ttp
}
