// The sample treebank, as the sentences and the corpus on which the fuzzers use what they have parsed.
#pragma once

#include "engine/formats/reading.h"
#include "engine/syntax/analyzer.h"
#include "tests/support/memory_corpus.h"

namespace syntagma::fuzz {

inline std::vector<AnnotatedPassage> readShop()
{
    Analyzer analyzer({.parser = ParserChoice::None}, 1);
    std::vector<AnnotatedPassage> passages;
    const auto add = [&](Passage&& passage) {
        AnnotatedPassage& annotated = passages.emplace_back(AnnotatedPassage{.passage = std::move(passage)});
        analyzer.annotate(annotated.passage);
        for (const Sentence& sentence : annotated.passage.sentences) {
            annotated.pairs.push_back(analyzer.pairs(sentence));
        }
    };
    const auto fail = [](const Problem& problem) {
        throw Error(problem);
    };
    Progress progress;
    readInputs({SYNTAGMA_FIXTURES "/project/shop.conllu"}, {}, {.passages = add, .problems = fail}, progress);
    return passages;
}

/// Two blocks.
inline const MemoryStorage& shopStorage()
{
    static const MemoryStorage storage = [] {
        MemoryStorage built;
        built.import(readShop(), 1);
        return built;
    }();
    return storage;
}

} // namespace syntagma::fuzz
