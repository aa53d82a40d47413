# The engine: everything but the window and the command line. Each folder includes only those before it.
add_library(syntagma_engine STATIC)
target_link_libraries(syntagma_engine
    PUBLIC Qt6::Core Qt6::Sql tsl::robin_map Threads::Threads
    PRIVATE Eigen3::Eigen ICU::uc ICU::i18n LibArchive::LibArchive LibXml2::LibXml2 PkgConfig::exttextcat
            PkgConfig::highway PkgConfig::hunspell PkgConfig::pcre2 PkgConfig::uchardet PkgConfig::zstd ${STEMMER_LIBRARY})
# Without this, GCC vectorises only loops of a known length.
target_compile_options(syntagma_engine PRIVATE -ftree-vectorize)
set_target_properties(syntagma_engine PROPERTIES AUTOMOC ON)

foreach(folder core vectors corpus formats wordnet text syntax statistics query retrieval semantics terms translation project)
    add_subdirectory(${folder})
endforeach()
syntagma_unite(syntagma_engine)
# Highway includes this file again for each instruction set, so it stays out of the groups.
target_sources(syntagma_engine PRIVATE vectors/kernels.cpp)
