target_sources(syntagma_engine PRIVATE
    broken_words.cpp
    conllu_reader.cpp
    declared_encoding.cpp
    dictd.cpp
    document_formats.cpp
    document_table.cpp
    docx.cpp
    epub.cpp
    foldoc.cpp
    html.cpp
    json_lines.cpp
    markup.cpp
    odt.cpp
    package_metadata.cpp
    paragraphs.cpp
    passage_builder.cpp
    pdf.cpp
    pdf/columns.cpp
    pdf/file.cpp
    pdf/flow.cpp
    pdf/furniture.cpp
    pdf/hyphens.cpp
    pdf/page.cpp
    penn_tags.cpp
    picture_column.cpp
    plain_text.cpp
    smart.cpp
    tagged_text.cpp
    trec.cpp
    trees.cpp
    vertical.cpp
    vertical_columns.cpp
    vertical_writer.cpp
    xml.cpp
    xml_mending.cpp)

# The engine looks for it in ../libexec/syntagma, in the build tree as when installed.
add_executable(syntagma-pdf pdf/extractor.cpp)
target_link_libraries(syntagma-pdf PRIVATE PkgConfig::poppler)
set_target_properties(syntagma-pdf PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/libexec/syntagma)
add_dependencies(syntagma_engine syntagma-pdf)
install(TARGETS syntagma-pdf DESTINATION libexec/syntagma)
