// The sentences of captions, and what the chart search made of each wording, kept so that none is interpreted
// twice.
#pragma once

#include "engine/core/hash.h"
#include "engine/corpus/corpus.h"
#include "engine/semantics/meaning/meaning.h"

namespace syntagma::semantics {

/// A caption is a document's running text, up to the sentence that takes it past so many tokens.
constexpr int longestCaption = 2000;

struct CaptionSentences {
    std::vector<CorpusSentence> sentences; ///< Without their documents and pairs.
    std::vector<int> firstTokens;          ///< For each, the tokens before it.
    bool isCut = false;
};

CaptionSentences captionSentences(const Corpus& corpus, const Document& document);

struct InterpretedWording {
    std::uint64_t experience = 0; ///< The fingerprint of what the interpreter had learned.
    std::uint64_t readings = 0;   ///< Their readingsFingerprint().
    std::string meaning;          ///< Packed.
};

/// By the hash of Sentence::text().
using Wordings = tsl::robin_map<std::uint64_t, InterpretedWording>;

void writeWordings(ByteWriter& writer, const Wordings& wordings);
Wordings readWordings(ByteReader& reader);

/// Changes with what the lexicon offers for the words of a tagged sentence.
std::uint64_t readingsFingerprint(const Sentence& sentence, const SenseLexicon& lexicon);

/// Concepts go by their keys. It is several times as small and as quick as meaningAsJson(), but its layout
/// may change.
std::string packMeaning(const Meaning& meaning, const SenseLexicon& lexicon);
Meaning unpackMeaning(ByteReader reader, const SenseLexicon& lexicon);

} // namespace syntagma::semantics
