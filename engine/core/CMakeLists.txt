target_sources(syntagma_engine PRIVATE
    accents.cpp
    bytes.cpp
    error.cpp
    file_replacement.cpp
    files.cpp
    job.cpp
    language.cpp
    model_file.cpp
    model_writer.cpp
    parallel.cpp
    postbox.cpp
    postbox.h
    progress.cpp
    resources.cpp
    unicode.cpp)
