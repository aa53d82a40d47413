// Turns annotated passages into a compressed block. This is most of the work of storing them, and needs
// nothing of the corpus, so every worker of an import does it for itself.
#pragma once

#include "engine/corpus/lexicon.h"
#include "engine/corpus/packed_block.h"
#include "engine/corpus/text_block.h"

namespace syntagma {

/// The strings that make a lexicon entry, and one key for them all.
struct EntryText {
    std::string_view form;
    std::string_view lemma;
    std::string_view upos;
    std::string_view xpos;

    static EntryText of(const Lexicon& lexicon, const LexiconEntry& entry)
    {
        return {lexicon.spellings[entry.form], lexicon.spellings[entry.lemma], lexicon.labels[entry.upos],
                lexicon.labels[entry.xpos]};
    }
    /// The key lasts until `buffer` changes.
    std::string_view key(ByteWriter& buffer) const;
    static EntryText fromKey(std::string_view key);
};

struct AnnotatedPassage {
    Passage passage;
    std::vector<std::vector<Pair>> pairs; ///< For each sentence.
    bool tagsImported = false;
    std::uint64_t fingerprint = 0; ///< Of its document, up to its end.
};

struct EncodedBlock {
    struct PassageOrigin {
        std::optional<DocumentHeading> heading;
        std::uint64_t fingerprint = 0;
    };

    TokenBlock tokens; ///< With ids of the three vocabularies here.
    Vocabulary entryKeys;
    Vocabulary relations;
    Vocabulary terms;
    std::vector<PassageOrigin> origins; ///< For each passage.
    std::vector<Contraction> contractions;

    PackedBlock packed; ///< Without its number and keys.
};

class BlockEncoder {
public:
    void add(AnnotatedPassage annotated);
    /// Ends the block.
    EncodedBlock finish();

private:
    void addSentence(Sentence& sentence, const std::vector<Pair>& pairs, bool tagsImported);

    EncodedBlock m_block;
    TextBlock m_text;
    ByteWriter m_keyBuffer;
};

} // namespace syntagma
