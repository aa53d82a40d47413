#!/usr/bin/env bash
# The CACM collection under TTP: memory, full parses and similarity.
# shellcheck disable=SC2154 # tests/benchmarks/run sets the variables.

cacm() {
    local project=$scratch/cacm.syntagma
    /usr/bin/time -f '%e %M' -o "$scratch/time" "$cli" import "$project" "$cacm" --parser ttp >/dev/null
    report "import, seconds" "$(cut -d ' ' -f 1 "$scratch/time")"
    report "import, peak MB" "$(quotient "$(cut -d ' ' -f 2 "$scratch/time")" 1024)"
    "$cli" export "$project" | awk -F '\t' '
        NF == 10 { roots += $7 == "0"; skipped = skipped || $10 ~ /Skipped=Yes/ }
        NF == 0 { sentences++; trees += roots == 1; whole += !skipped; roots = skipped = 0 }
        END { printf "sentences\t%d\nwith a tree\t%d\nwith nothing skipped, percent\t%.1f\n", sentences, trees, 100 * whole / sentences }' |
        sed "s/^/$benchmark\t/"
    report "nearest to memory" "$("$cli" similar "$project" memory --limit 3 | awk 'NR > 1 { printf "%s %.2f  ", $1, $2 }')"
}
