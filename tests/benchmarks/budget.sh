#!/usr/bin/env bash
# TTP's accuracy and speed under each policy and budget.
# shellcheck disable=SC2154 # tests/benchmarks/run sets the variables.

budget() {
    local policy steps options scores time
    xz -dc "$SYNTAGMA_DATA/bilingual/en/bbc-news.txt.xz" >"$scratch/all-news.txt"
    head -n 3000 "$scratch/all-news.txt" >"$scratch/news.txt"
    for policy in sentence halving nonterminal; do
        for steps in 100 300 1000 3000 20000; do
            options=(--parser ttp --budget "$steps" --budget-policy "$policy")
            scores=$("$cli" evaluate "$treebanks/en_ewt-ud-dev.conllu" "${options[@]}")
            report "$policy $steps, ewt-ud-dev pair precision and F1" "$(awk '$1 == "pairs" { print $2, $4 }' <<<"$scores")"
            time=$(seconds "$cli" annotate --to pairs --threads 1 "${options[@]}" "$scratch/news.txt")
            report "$policy $steps, news, words a second" "$(quotient "$(wc -w <"$scratch/news.txt")" "$time")"
        done
    done
}
