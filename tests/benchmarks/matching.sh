#!/usr/bin/env bash
# Search by meaning: MRR on Multi30k with what each part adds, the cost of the index, and a query's time over 100,000
# captions.
# shellcheck disable=SC2154 # tests/benchmarks/run sets the variables.

# Of the run on standard input: over all the queries, the odd ones, on which the weights were chosen, and the even ones.
mrr_of_run() {
    awk 'NR == FNR { if (FNR > 1) { half[$1] = (FNR - 1) % 2; queries[half[$1]]++ } next }
        $1 == $3 { sum[half[$1]] += 1 / $4 }
        END { printf "%.3f %.3f %.3f", (sum[0] + sum[1]) / (queries[0] + queries[1]), sum[1] / queries[1], sum[0] / queries[0] }' \
        "$SYNTAGMA_DATA/captions/multi30k-queries.tsv" -
}

matching() {
    local data=$SYNTAGMA_DATA/captions project=$scratch/multi30k.syntagma parts opening
    local topics=$data/multi30k-queries.tsv
    "$cli" import "$project" "$data/multi30k-captions.tsv" --parser none >/dev/null
    report "BM25, MRR of all, odd, even" "$("$cli" search "$project" --topics "$topics" --model bm25 | mrr_of_run)"
    report "match, MRR of all, odd, even" "$("$cli" match "$project" --topics "$topics" | mrr_of_run)"
    for parts in synonyms kinds derivations senses broader sisters relations,near-relations exact \
        synonyms,kinds,derivations,senses,broader,sisters,relations,near-relations,exact; do
        report "without $parts" "$("$cli" match "$project" --topics "$topics" --without "$parts" | mrr_of_run)"
    done

    # The 8,071 real captions, repeated under new ids.
    project=$scratch/captions-100000.syntagma
    awk -F '\t' 'FNR > 1 { text[count++] = $2 }
        END { print "id\tcaption"; for (id = 0; id < 100000; id++) print id "\t" text[id % count] }' \
        "$data"/{apollo11,loc-technical,multi30k-captions}.tsv >"$scratch/captions-100000.tsv"
    "$cli" import "$project" "$scratch/captions-100000.tsv" --parser none >/dev/null
    report "100,000 captions, first command, CPU seconds" "$(cpu_seconds "$cli" match "$project" aircraft --limit 10)"
    opening=$(cpu_seconds "$cli" match "$project" aircraft --limit 10)
    report "100,000 captions, later command, CPU seconds" "$opening"
    head -n 501 "$topics" >"$scratch/topics.tsv"
    report "100,000 captions, CPU ms a query" "$(cpu_seconds "$cli" match "$project" --topics "$scratch/topics.tsv" |
        awk -v opening="$opening" '{ printf "%.0f", 1000 * ($1 - opening) / 500 }')"
    "$cli" match "$project" --topics "$scratch/topics.tsv" --times | awk 'NR > 1 { print $2 }' | sort -g >"$scratch/times"
    report "100,000 captions, ms a query: median, 99th percentile, longest" \
        "$(sed -n '250p; 495p; $p' "$scratch/times" | paste -sd ' ')"
}
