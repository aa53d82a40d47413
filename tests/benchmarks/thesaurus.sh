#!/usr/bin/env bash
# Both measures of similar words against people's judgments.
# shellcheck disable=SC2154 # tests/benchmarks/run sets the variables.

# Gives each line the rank of its second field, with ties averaged, as a new last field.
append_rank() {
    sort -g -k 2,2 | awk '{ line[NR] = $0; value[NR] = $2; sum[$2] += NR; count[$2]++ }
        END { for (row = 1; row <= NR; row++) print line[row], sum[value[row]] / count[value[row]] }'
}

# Spearman's rho of two columns.
rank_correlation() {
    append_rank | awk '{ print $3, $1 }' | append_rank |
        awk '{ x += $1; y += $3; xx += $1 * $1; yy += $3 * $3; xy += $1 * $3 }
            END { printf "%.3f", (xy - x * y / NR) / sqrt((xx - x * x / NR) * (yy - y * y / NR)) }'
}

thesaurus() {
    local project set measure pairs
    project=$(large_project)
    for set in SIMLEX-999 WS-353-SIM; do
        pairs=$SYNTAGMA_DATA/similarity/EN-$set.txt
        for measure in sim best; do
            "$cli" similar "$project" --pairs "$pairs" --measure "$measure" | tail -n +2 | cut -f 3 >"$scratch/scores"
            report "$set, $measure, pairs without a score" "$(awk '$0 == "" { count++ } END { print count + 0 }' "$scratch/scores")"
            report "$set, $measure, rho" "$(paste <(cut -f 3 "$pairs") "$scratch/scores" | awk '{ print $1 + 0, $2 + 0 }' | rank_correlation)"
        done
    done
}
