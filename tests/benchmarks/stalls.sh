#!/usr/bin/env bash
# How long the window goes without answering, in each view of 28 million words.
# shellcheck disable=SC2154 # tests/benchmarks/run sets the variables.

stalls() {
    local project
    project=$(large_project)
    cmake --build "$root/build" --target window_stalls >/dev/null
    QT_QPA_PLATFORM=offscreen XDG_CONFIG_HOME=$scratch XDG_CACHE_HOME=$scratch "$root/build/test-bin/window_stalls" "$project" 2>/dev/null |
        sed "s/^/$benchmark\t/"
}
