#!/usr/bin/env bash
# Term extraction: F1 on ACTER, time and memory on 28 million words, and whether the frequency list comes out as shipped.
# shellcheck disable=SC2154 # tests/benchmarks/run sets the variables.

# Of as many of the best candidates as the gold list has terms, in lower case.
acter_f1() {
    local gold=$scratch/gold found=$scratch/found
    cut -f 1 "$2" | sed 's/.*/\L&/' | sort -u >"$gold"
    "$cli" terms "$1" --limit "$(wc -l <"$gold")" | tail -n +2 | cut -f 1 | sed 's/.*/\L&/' | sort -u >"$found"
    quotient "$((200 * $(comm -12 "$gold" "$found" | wc -l)))" "$(cat "$gold" "$found" | wc -l)" 1
}

extraction() {
    local domain parser project english=$SYNTAGMA_DATA/bilingual/en
    for domain in wind corp; do
        for parser in dependency none; do
            project=$scratch/$domain-$parser.syntagma
            "$cli" import "$project" "$SYNTAGMA_DATA/terms/acter-$domain/texts" --parser "$parser" >/dev/null
            report "ACTER $domain, parser $parser, F1" "$(acter_f1 "$project" "$SYNTAGMA_DATA/terms/acter-$domain/terms.tsv")"
        done
    done

    project=$scratch/extraction.syntagma
    "$cli" import "$project" "$english/wikipedia-en.txt.xz" --parser none --documents blank-line >/dev/null
    report "en.tsv is the shipped one" \
        "$("$cli" reference "$project" | cmp -s - "$root/resources/frequencies/en.tsv" && echo yes || echo no)"
    "$cli" import "$project" "$english"/{bbc-news,us-news-allsides}.txt.xz --parser none --documents blank-line >/dev/null
    /usr/bin/time -f '%e %U %M' -o "$scratch/time" "$cli" terms "$project" >"$scratch/output"
    report "28 million words, candidates" "$(($(wc -l <"$scratch/output") - 1))"
    report "28 million words, seconds" "$(cut -d ' ' -f 1 "$scratch/time")"
    report "28 million words, user CPU seconds" "$(cut -d ' ' -f 2 "$scratch/time")"
    report "28 million words, peak MB" "$(quotient "$(cut -d ' ' -f 3 "$scratch/time")" 1024)"
}
