#include "engine/text/text_model.h"

#include "engine/core/bytes.h"
#include "engine/core/model_file.h"
#include "engine/text/sentence_splitter.h"
#include "engine/text/text_model_parts.h"

namespace syntagma {

using namespace text;

namespace {

/// Any change to a feature needs a new version too.
constexpr ModelFormat format = {"text", 2};

} // namespace

TextModel TextModel::load(const QString& path)
{
    const std::string bytes = readModelFile(path, format);
    ByteReader reader(bytes, path);
    auto parts = std::make_shared<Parts>();
    parts->lists = TokenizerLists::load();
    parts->dictionary = Dictionary::read(reader);
    parts->tagger.lexicon = TagLexicon::read(reader);
    parts->tagger.weights = Weights::read(reader);
    parts->sentenceEnds = Weights::read(reader);
    parts->universalTagger = UniversalTagger::read(reader);
    parts->lemmatizer = Lemmatizer::read(reader);
    if (!reader.atEnd()) {
        reader.failAsDamaged();
    }
    return TextModel(std::move(parts));
}

void TextModel::save(const QString& path) const
{
    ByteWriter writer;
    m_parts->dictionary.write(writer);
    m_parts->tagger.lexicon.write(writer);
    m_parts->tagger.weights.write(writer);
    m_parts->sentenceEnds.write(writer);
    m_parts->universalTagger.write(writer);
    m_parts->lemmatizer.write(writer);
    writeModelFile(path, format, writer.bytes());
}

struct TextAnnotator::Stages {
    explicit Stages(const TextModel::Parts& parts)
        : splitter(parts.lists, parts.tagger.lexicon, parts.sentenceEnds),
          tagger(parts.tagger, parts.dictionary)
    {
    }

    SentenceSplitter splitter;
    Tagger tagger;

    /// A direct-mapped cache, by a hash of form and tag.
    struct KnownLemma {
        std::uint64_t key = 0;
        std::string lemma;
    };
    static constexpr int lemmaBits = 14;
    std::vector<KnownLemma> lemmas = std::vector<KnownLemma>(std::size_t{1} << lemmaBits);
};

TextAnnotator::TextAnnotator(TextModel model)
    : m_model(std::move(model)), m_stages(std::make_unique<Stages>(m_model.parts()))
{
}

TextAnnotator::~TextAnnotator() = default;

void TextAnnotator::split(std::string_view text, Section section, SentenceBreaks breaks,
                          std::vector<Sentence>& out)
{
    m_stages->splitter.split(text, section, breaks, out);
}

void TextAnnotator::tag(Sentence& sentence)
{
    m_stages->tagger.tag(sentence);
}

void TextAnnotator::assignUniversalTags(Sentence& sentence) const
{
    m_model.parts().universalTagger.tag(sentence);
}

void TextAnnotator::lemmatize(Sentence& sentence)
{
    for (Token& token : sentence.tokens) {
        if (!token.lemma.empty()) {
            continue;
        }
        const std::uint64_t key = mix(hashText(token.xpos), hashText(token.form));
        Stages::KnownLemma& known = m_stages->lemmas[key >> (64 - Stages::lemmaBits)];
        if (known.key != key) {
            known = {key, lemma(token)};
        }
        token.lemma = known.lemma;
    }
}

std::string TextAnnotator::lemma(const Token& token, std::string_view xpos) const
{
    const TextModel::Parts& parts = m_model.parts();
    return parts.lemmatizer.lemma(token, xpos, parts.dictionary);
}

} // namespace syntagma
