target_sources(syntagma_engine PRIVATE
    bilingual_list.cpp
    judgments.cpp
    lemma_list.cpp
    tbx_writer.cpp
    term_list.cpp
    term_list_reader.cpp
    term_table.cpp
    term_xml.cpp
    topics.cpp
    word_list.cpp)
