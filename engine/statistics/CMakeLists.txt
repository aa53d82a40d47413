target_sources(syntagma_engine PRIVATE
    association.cpp
    clusters.cpp
    collocation_measures.cpp
    contribution.cpp
    dispersion.cpp
    evidence.cpp
    frequencies.cpp
    item_stream.cpp
    items.cpp
    keywords.cpp
    reference_list.cpp
    similarity.cpp
    similarity_tables.cpp
    word_pairs.cpp
    words.cpp)
