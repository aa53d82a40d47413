// Gathers what a reader finds into passages, and cuts long documents where it does the least harm.
#pragma once

#include "engine/formats/input/read_options.h"

namespace syntagma {

/// A document is given either text and sections, or sentences.
class PassageBuilder {
public:
    /// In bytes. Only a sentence that comes with its tokens can make a passage longer.
    static constexpr std::size_t longestPassage = std::size_t{32} * 1024;

    /// The sink must outlive the builder.
    PassageBuilder(const PassageSink& sink, SentenceBreaks breaks) : m_sink(sink), m_breaks(breaks) {}

    /// Closes the document before.
    void openDocument(DocumentHeading heading);
    void closeDocument();
    [[nodiscard]] bool hasDocument() const { return m_hasDocument; }
    /// Whether no document was ever opened.
    [[nodiscard]] bool isUnused() const { return m_isUnused; }

    /// Continues the last section, or opens one of running text.
    void addText(std::string_view text);
    /// A paragraph of its own; nothing where the text is blank.
    void addSection(std::string_view text, bool runningText = true);
    /// The offsets of the tokens count from the start of `text`.
    void addSentence(Sentence sentence, std::string_view text);

    // For a pipe that pauses.
    /// Delivers all sentences, and the text up to the last place where one is sure to end.
    void deliverFinished();
    /// Delivers the text if its last line seems to end a sentence.
    void deliverLikelyFinished();

private:
    void deliver(std::size_t size);

    const PassageSink& m_sink;
    SentenceBreaks m_breaks;
    Passage m_passage;
    bool m_isUnused = true;
    bool m_hasDocument = false;
    bool m_hasText = false; ///< Of the document, not of the passage.
};

} // namespace syntagma
