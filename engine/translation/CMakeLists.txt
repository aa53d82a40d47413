target_sources(syntagma_engine PRIVATE
    accuracy.cpp
    alignment.cpp
    best_ranker.cpp
    clues.cpp
    composition.cpp
    confidence.cpp
    lemma_text.cpp
    rapp.cpp
    seed.cpp
    thesaurus.cpp
    translator.cpp
    word_space.cpp)
