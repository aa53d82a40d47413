// All that a corpus asks of the place where it is kept: numbered parts, each a compressed string of bytes,
// and a list of documents.
#pragma once

#include "engine/corpus/passage.h"

#include <QString>

namespace syntagma {

/// The numbers are stored in projects.
enum class Part : std::uint8_t {
    // One of each, numbered 0, and replaced by every import.
    Summary = 0,
    Lexicon = 1,
    PairTotals = 2,
    // One of each for every block.
    Keys = 3,
    Tokens = 4,
    Text = 5,
    // The positional index: see index/index_parts.h.
    IndexDirectory = 6,
    IndexOutline = 7,
    IndexPage = 8,
    IndexBucket = 9,
    // One of each for every block, apart from its tokens because most readers do without them.
    Pairs = 10,
    TermKeys = 11,
};

/// Documents, passages and sentences are numbered through the whole corpus, from 0.
struct Document {
    std::int64_t number = 0;
    DocumentHeading heading;
    std::int64_t firstPassage = 0;
    std::int64_t passages = 0;
    std::int64_t firstSentence = 0;
    std::int64_t sentences = 0; ///< Of every kind, as are the tokens.
    std::int64_t tokens = 0;
    std::uint64_t fingerprint = 0; ///< Of the content as it was read.
};

class CorpusSource {
public:
    virtual ~CorpusSource() = default;

    /// The file to blame for damaged bytes.
    [[nodiscard]] virtual QString origin() const = 0;
    [[nodiscard]] virtual bool hasPart(Part part, std::int64_t number) const = 0;
    /// Raises an Error for a part that is not there.
    [[nodiscard]] virtual std::string part(Part part, std::int64_t number) const = 0;
    /// Fewer than `count` where the corpus ends.
    [[nodiscard]] virtual std::vector<Document> documents(std::int64_t first, std::int64_t count) const = 0;
};

class CorpusSink {
public:
    virtual ~CorpusSink() = default;

    virtual void putPart(Part part, std::int64_t number, std::string_view bytes) = 0;
    virtual void addDocument(const Document& document) = 0;
};

} // namespace syntagma
