target_sources(syntagma_engine PRIVATE
    declared_encoding.cpp
    document_formats.cpp
    docx.cpp
    epub.cpp
    html.cpp
    json_lines.cpp
    odt.cpp
    package_metadata.cpp
    paragraphs.cpp
    pdf.cpp
    pdf/columns.cpp
    pdf/file.cpp
    pdf/flow.cpp
    pdf/furniture.cpp
    pdf/hyphens.cpp
    pdf/page.cpp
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
