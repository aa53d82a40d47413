target_sources(syntagma_engine PRIVATE
    cooccurrence.cpp
    decomposition.cpp
    matrix.cpp
    sparse_matrix.cpp)
