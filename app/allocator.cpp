// Both programs allocate through jemalloc, which reads its settings from this variable. It asks for huge
// pages because loading a model or a lexicon is mostly page faults, which are dear on virtual machines: a
// short command takes half the time. For the same reason large blocks are reused like small ones, and not
// given back at once.
#include <jemalloc/jemalloc.h>

const char* malloc_conf =
    "thp:always,oversize_threshold:0"; // NOLINT(readability-identifier-naming): jemalloc's name.
