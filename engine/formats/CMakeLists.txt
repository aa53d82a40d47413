foreach(folder input tables documents lists)
    add_subdirectory(${folder})
endforeach()
target_sources(syntagma_engine PRIVATE
    conllu.cpp
    preview.cpp
    reading.cpp
    sense_corpus.cpp
    source_reader.cpp)
