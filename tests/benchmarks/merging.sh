#!/usr/bin/env bash
# 28 million words imported in parts by GNU parallel and merged, against one import.
# shellcheck disable=SC2154 # tests/benchmarks/run sets the variables.

# What the commands that read each part of a corpus print.
digest() {
    {
        "$cli" info "$1"
        "$cli" export "$1"
        "$cli" pairs "$1"
        "$cli" frequencies "$1" --attribute lemma
        "$cli" concordance "$1" '[upos="VERB"] -obj-> [lemma="memory"]'
    } | sha256sum
}

merging() {
    local whole
    whole=$(large_project)
    report "parts, seconds, CPU seconds, peak MB" "$(costs parallel --will-cite "$cli" import "$scratch/part-{#}.syntagma" {} \
        --documents blank-line --threads 1 ::: "$SYNTAGMA_DATA"/bilingual/en/*.xz)"
    report "merge, seconds, CPU seconds, peak MB" "$(costs "$cli" merge "$scratch/merged.syntagma" "$scratch"/part-*.syntagma)"
    report "same results as one import" "$([[ $(digest "$whole") == "$(digest "$scratch/merged.syntagma")" ]] && echo yes || echo no)"
}
