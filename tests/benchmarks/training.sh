#!/usr/bin/env bash
# The time to train the models, and whether they come out as shipped.
# shellcheck disable=SC2154 # tests/benchmarks/run sets the variables.

training() {
    local file time
    time=$(seconds "$cli" train "${training_sets[@]}" --text "$SYNTAGMA_DATA/bilingual/en/wikipedia-en.txt.xz" \
        --output "$scratch/model")
    report "seconds" "$(quotient "$time" 1)"
    time=$(seconds "$cli" train-chart "${training_sets[@]:0:2}" --semcor "$SYNTAGMA_DATA/senses/semcor3.0.tar.xz" \
        --leave-out 'br-?21' --output "$scratch/model")
    report "chart search, seconds" "$(quotient "$time" 1)"
    for file in text.model dependency.model ttp.model attachment.model senses.model; do
        report "$file is the shipped one" "$(cmp -s "$scratch/model/$file" "$root/resources/models/en/$file" && echo yes || echo no)"
    done
}
