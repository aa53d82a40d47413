add_executable(syntagma-cli
    abbreviations.cpp
    annotate.cpp
    clusters.cpp
    collocates.cpp
    commands.cpp
    completion.cpp
    concordance.cpp
    console.cpp
    corpus.cpp
    correct.cpp
    decide.cpp
    documents.cpp
    evaluate.cpp
    export.cpp
    frequencies.cpp
    help.cpp
    import.cpp
    info.cpp
    interpret.cpp
    interruption.cpp
    item_options.cpp
    keywords.cpp
    learned.cpp
    lexicalize.cpp
    lexicon.cpp
    main.cpp
    manual.cpp
    match.cpp
    meanings.cpp
    merge.cpp
    models.cpp
    pairs.cpp
    reference.cpp
    reparse.cpp
    search.cpp
    senses.cpp
    shared_options.cpp
    similar.cpp
    sketch.cpp
    spot.cpp
    subcorpus.cpp
    terms.cpp
    train.cpp
    train_chart.cpp
    translate.cpp
    translations.cpp
    tries.cpp
    usage.cpp
    wordnet.cpp)
target_link_libraries(syntagma-cli PRIVATE syntagma_engine CLI11::CLI11)
target_compile_definitions(syntagma-cli PRIVATE SYNTAGMA_VERSION="${PROJECT_VERSION}")
syntagma_unite(syntagma-cli)
# CLI11 is slow to compile, so it stays out of the groups. Do not spare it the optimiser: the linker would take its
# copies of the standard library's templates for the whole program.
target_sources(syntagma-cli PRIVATE parsing.cpp)
add_custom_command(TARGET syntagma-cli POST_BUILD
    COMMAND syntagma-cli --manual > ${PROJECT_BINARY_DIR}/syntagma-cli.1
    BYPRODUCTS ${PROJECT_BINARY_DIR}/syntagma-cli.1)
install(TARGETS syntagma-cli)
