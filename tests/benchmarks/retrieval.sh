#!/usr/bin/env bash
# Ranked retrieval on CACM and Cranfield: MAP, what each part adds, and queries a second beside Xapian; then two checks
# on text of other kinds.
# shellcheck disable=SC2154 # tests/benchmarks/run sets the variables.

# Of a run in the order of its ranks, over all topics, the odd ones and the even ones.
map_of_run() {
    awk 'NR == FNR { if ($4 > 0) { relevant[$1, $3]; count[$1]++ } next }
        ($1, $3) in relevant { precision[$1] += ++found[$1] / $4 }
        END { for (topic in count) { sum[topic % 2] += precision[topic] / count[topic]; topics[topic % 2]++ }
              printf "%.4f %.4f %.4f", (sum[0] + sum[1]) / (topics[0] + topics[1]), sum[1] / topics[1], sum[0] / topics[0] }' "$@"
}

# Of a whole process on one thread.
measure_collection() {
    local name=$1 folder=$SYNTAGMA_DATA/retrieval/$1 model part
    local project=$scratch/retrieval-$name.syntagma topics=$folder/$3 qrels=$folder/qrels.trec
    "$cli" import "$project" "$folder/$2" >/dev/null 2>&1
    report "$name, Xapian, queries a second" "$(/usr/bin/python3 "$root/tests/benchmarks/xapian_baseline.py" \
        "$folder/$2" "$topics" "$SYNTAGMA_DATA/retrieval/cacm/common_words" "$scratch" 2000)"
    report "$name, Xapian, MAP of all, odd, even" "$(map_of_run "$qrels" "$scratch/xapian.run")"
    for model in bm25 phrases best; do
        report "$name, $model, queries a second" "$(quotient "$(wc -l <"$scratch/queries.tsv")" \
            "$(cpu_seconds "$cli" search --threads 1 "$project" --topics "$scratch/queries.tsv" --model "$model")")"
        report "$name, $model, MAP of all, odd, even" \
            "$("$cli" search "$project" --topics "$topics" --model "$model" | map_of_run "$qrels" -)"
    done
    "$cli" search "$project" --topics "$topics" --judgments "$qrels" 2>/dev/null | sed "s/^/$benchmark\t$name, /; s/\t/ /2g"
    local parts=(pairs proximity titles burstiness similar feedback neighbours) others
    for part in "${parts[@]}"; do
        others=$(printf '%s\n' "${parts[@]}" | grep -vx "$part" | paste -sd ,)
        report "$name, bm25 with $part, MAP of all, odd, even" \
            "$("$cli" search "$project" --topics "$topics" --without "$others" | map_of_run "$qrels" -)"
        report "$name, best without $part, MAP of all, odd, even" \
            "$("$cli" search "$project" --topics "$topics" --without "$part" | map_of_run "$qrels" -)"
    done
}

retrieval() {
    export XDG_CACHE_HOME=$scratch/cache
    measure_collection cacm cacm.all query.text
    measure_collection cranfield cran.all.1400 queries-renumbered.qry

    local captions=$SYNTAGMA_DATA/captions/multi30k project=$scratch/retrieval-captions.syntagma
    "$cli" import "$project" "$captions-captions.tsv" >/dev/null
    "$cli" search "$project" --topics "$captions-queries.tsv" --judgments "$captions.qrels" |
        awk -v name="$benchmark" 'NR > 1 { printf "%s\tMulti30k, %s, MRR\t%s\n", name, $1, $8 }'

    project=$(large_project)
    local query=("$project" "price of crude oil" --limit 10)
    report "28 million words, first query, CPU seconds" "$(cpu_seconds "$cli" search --threads 1 "${query[@]}")"
    report "28 million words, later query, CPU seconds" "$(cpu_seconds "$cli" search --threads 1 "${query[@]}")"
    report "28 million words, cached index, MB" "$(du -sm "$XDG_CACHE_HOME" | cut -f 1)"
}
