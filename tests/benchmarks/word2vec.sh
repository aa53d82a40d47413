#!/usr/bin/env bash
# What Debian's gensim needs to train word2vec on both corpora: the yardstick of the translation benchmark.
# shellcheck disable=SC2154 # tests/benchmarks/run sets the variables.

word2vec() {
    local language
    for language in de en; do
        report "$language, seconds, CPU seconds, peak MB" "$(costs /usr/bin/python3 "$root/tests/benchmarks/word2vec_baseline.py" \
            "$scratch/words.txt" "$SYNTAGMA_DATA/bilingual/$language"/*.xz)"
    done
}
