// A corpus as the sequence of its lemmas, which is all that translation and the thesaurus go by.
#pragma once

#include "engine/core/error.h"
#include "engine/corpus/corpus.h"
#include "engine/vectors/cooccurrence.h"

namespace syntagma::translation {

using vectors::Work;

/// The lemmas of a corpus's running text that have a letter, numbered by falling frequency. Lemmas that
/// differ only in case are one word.
struct WordList {
    Vocabulary keys; ///< Folded.
    /// The commonest of each. A lemma that is no word, such as a stem, is spelled as its commonest form.
    std::vector<std::string> spellings;
    std::vector<std::uint32_t> counts;
    std::vector<bool> isFunctionWord;
    std::int64_t total = 0;     ///< The tokens of all words, also of those that were cut off.
    Vocabulary forms;           ///< The folded forms that are no key,
    std::vector<Id> wordOfForm; ///< and the word that each stands for most often.

    [[nodiscard]] Id size() const { return keys.size(); }
    /// By any spelling of the lemma, or else of one of its forms.
    [[nodiscard]] std::optional<Id> find(std::string_view spelling) const;
    /// How many words are so frequent.
    [[nodiscard]] Id countFrom(std::uint32_t leastCount) const;
    [[nodiscard]] WordList first(Id count) const;

    void write(ByteWriter& writer) const;
    static WordList read(ByteReader& reader);
};

struct LemmaText {
    // What the text holds beside words.
    static constexpr Id paragraphEnd = vectors::noWord;
    static constexpr Id sentenceEnd = paragraphEnd - 1;
    static constexpr Id number = paragraphEnd - 2;
    static constexpr Id mark = paragraphEnd - 3;

    WordList words;
    std::vector<Id> text;
    std::vector<bool> isPredicate; ///< For each word: it is tagged mostly as a verb, adjective or adverb.

    /// Function words are those of the language's list, or the most frequent where it has none.
    static LemmaText of(const Corpus& corpus, const QString& language, const Work& work);
    /// Only the other words, with noWord at each paragraphEnd, or else at each end of either kind.
    [[nodiscard]] std::vector<Id> contentWords(Id end) const;
};

/// The Error for a word that a model lacks, with how often it occurs and how often it would have to.
Error absentOrRare(const Corpus& corpus, const QString& word, std::uint32_t leastCount, Progress& progress);
/// Differs if the language's list of function words does.
std::uint64_t functionWordFingerprint(const QString& language);

} // namespace syntagma::translation
