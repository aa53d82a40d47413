// English from raw text to tagged and lemmatized sentences: the trained model, and the object that applies
// it.
#pragma once

#include "engine/corpus/passage.h"

#include <QString>

#include <memory>

namespace syntagma {

/// Immutable. Copies share their data and may be used by any number of threads.
class TextModel {
public:
    struct Parts;

    explicit TextModel(std::shared_ptr<const Parts> parts) : m_parts(std::move(parts)) {}

    /// Also reads the tokenizer's word lists. Raises an Error for a file that is missing or faulty.
    static TextModel load(const QString& path);
    void save(const QString& path) const;

    [[nodiscard]] const Parts& parts() const { return *m_parts; }

private:
    std::shared_ptr<const Parts> m_parts;
};

/// For one thread at a time, and cheap to make. It remembers the words it has seen, which makes it faster but
/// never changes a result.
class TextAnnotator {
public:
    explicit TextAnnotator(TextModel model);
    TextAnnotator(const TextAnnotator&) = delete;
    TextAnnotator& operator=(const TextAnnotator&) = delete;
    ~TextAnnotator();

    /// Appends the sentences of a section of `text`, with offsets into `text`. Every character but white
    /// space lands in exactly one token. In a section that is not running text, each line is a sentence.
    void split(std::string_view text, Section section, SentenceBreaks breaks, std::vector<Sentence>& out);

    /// Gives a Penn tag to each token that has none, and a rival where the second choice was close. A token's
    /// universal tag, where given, narrows the choice.
    void tag(Sentence& sentence);

    /// Both need Penn tags, and fill only the fields that are empty.
    void assignUniversalTags(Sentence& sentence) const;
    void lemmatize(Sentence& sentence);

    /// The lemma that the token's form has under its Penn tag, or under another.
    [[nodiscard]] std::string lemma(const Token& token) const { return lemma(token, token.xpos); }
    [[nodiscard]] std::string lemma(const Token& token, std::string_view xpos) const;

private:
    struct Stages;
    TextModel m_model;
    std::unique_ptr<Stages> m_stages;
};

} // namespace syntagma
