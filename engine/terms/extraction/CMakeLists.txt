target_sources(syntagma_engine PRIVATE
    abbreviation_keys.cpp
    candidate_scanner.cpp
    candidate_table.cpp
    candidates.cpp
    extraction.cpp
    word_traits.cpp)
