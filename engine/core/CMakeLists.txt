target_sources(syntagma_engine PRIVATE
    accents.cpp
    bytes.cpp
    error.cpp
    file_replacement.cpp
    files.cpp
    language.cpp
    model_file.cpp
    parallel.cpp
    progress.cpp
    resources.cpp
    unicode.cpp)
