#!/usr/bin/env bash
# Tokens, tags, trees and pairs from raw text, against the treebanks; and a German model from 700 sentences.
# shellcheck disable=SC2154 # tests/benchmarks/run sets the variables.

score_treebank() {
    local name=$1 measure precision recall f1
    shift
    "$cli" evaluate "$@" | tail -n +2 | while read -r measure precision recall f1; do
        if [[ $measure == pairs ]]; then
            report "$name pair precision" "$precision"
            report "$name pair recall" "$recall"
        fi
        report "$name $measure F1" "$f1"
    done
}

accuracy() {
    local parser set time
    for parser in dependency ttp; do
        for set in ewt-ud-test ewt-ud-dev gum-open-dev; do
            score_treebank "$parser, $set" "$treebanks/en_$set.conllu" --parser "$parser"
        done
    done
    awk -v RS= -v ORS='\n\n' -v folder="$scratch" '{ print > (folder (NR % 8 == 0 ? "/de-test.conllu" : "/de-train.conllu")) }' \
        "$treebanks/de_gsd-ud-dev.conllu"
    time=$(seconds "$cli" train "$scratch/de-train.conllu" --language de --output "$scratch/german" \
        --text "$SYNTAGMA_DATA/bilingual/de/wikipedia-de.txt.xz")
    report "German, seconds of training" "$(quotient "$time" 1)"
    score_treebank "German" "$scratch/de-test.conllu" --language de --model "$scratch/german"
}
