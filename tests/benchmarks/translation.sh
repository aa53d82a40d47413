#!/usr/bin/env bash
# German into English: both methods, their cost beside gensim's word2vec, and the alternatives that Rapp compares.
# shellcheck disable=SC2154 # tests/benchmarks/run sets the variables.

translate() {
    "$cli" translate "$project" --from de --to en "$@"
}

# The percentages with a right translation at rank 1 and up to rank 10. A word without an answer counts as wrong.
score_translations() {
    local figure=$1
    shift
    # Status 3 only says that there was such a word.
    report "$figure, P@1 and P@10" "$({ translate --words "$data/words.txt" --gold "$data/gold.tsv" "$@" 2>/dev/null || (($? == 3)); } |
        awk '$1 == 1 { first = $3 } $1 == 10 { print first, $3 }')"
}

# Reports the costs of one step on the way from raw text to answers, and adds its CPU seconds to $total.
measure_step() {
    local figure=$1 measured
    shift
    measured=$(costs "$cli" "$@")
    report "$figure, seconds, CPU seconds, peak MB" "$measured"
    total=$(awk -v total="$total" '{ print total + $2 }' <<<"$measured")
}

compare_alternatives() {
    local rapp=(--seed "$data/seed.tsv" --method rapp) choice
    score_translations "rapp" "${rapp[@]}"
    for choice in "window "{1,2,6} ignore-order "ignore-order --window 12" "association "{count,conditional,mi} \
        "similarity "{cosine,jaccard,binary-jaccard,dice,euclidean,scalar}; do
        # shellcheck disable=SC2086 # An option and its value.
        score_translations "rapp --$choice" "${rapp[@]}" --$choice
    done
}

translation() {
    local data=$SYNTAGMA_DATA/bilingual project=$scratch/bilingual.syntagma total=0 time
    local import=(import "$project" --documents blank-line --parser none)
    measure_step "import of German" "${import[@]}" "$data/de" --corpus de --language de --lemmas "$data/lemmas-de.tsv.xz"
    measure_step "import of English" "${import[@]}" "$data/en" --corpus en --lemmas "$data/lemmas-en.txt"
    measure_step "best, all words" translate "$project" --from de --to en --seed "$data/seed.tsv" --words "$data/words.txt"
    report "from raw text to all answers, CPU seconds" "$total"
    time=$(median_seconds translate --seed "$data/seed.tsv" --words "$data/words.txt")
    report "best, all words again, ms a word" "$(quotient "$time" "$(quotient "$(wc -l <"$data/words.txt")" 1000 3)" 1)"
    time=$(median_seconds translate --seed "$data/seed.tsv" "$(head -n 1 "$data/words.txt")")
    report "best, one word as a whole process, ms" "$(quotient "$time" 0.001)"
    score_translations "best" --seed "$data/seed.tsv"
    awk -F '\t' '$1 != last { last = $1; count++ } count % 50 == 0' "$data/seed.tsv" >"$scratch/small-seed.tsv"
    score_translations "best, every fiftieth seed word" --seed "$scratch/small-seed.tsv"
    score_translations "best, no seed"
    compare_alternatives
}
