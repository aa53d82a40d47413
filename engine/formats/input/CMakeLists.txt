target_sources(syntagma_engine PRIVATE
    archive.cpp
    byte_source.cpp
    decoder.cpp
    encoding.cpp
    file_kind.cpp
    input_files.cpp
    read_options.cpp
    scanning.cpp
    text_file.cpp
    text_stream.cpp
    xml_events.cpp
    zip_package.cpp)
