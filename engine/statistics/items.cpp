#include "engine/statistics/items.h"

#include "engine/core/error.h"
#include "engine/core/language.h"
#include "engine/core/resources.h"
#include "engine/core/unicode.h"
#include "engine/corpus/block_scan.h"
#include "engine/formats/lists/word_list.h"

#include <QObject>

#include <algorithm>
#include <numeric>

namespace syntagma {
namespace {

bool isOfKind(const std::string& word, TokenKinds kinds)
{
    const auto counts = [kinds](char32_t character) {
        return kinds == TokenKinds::WithLetter ? QChar::isLetter(character)
                                               : QChar::isLetterOrNumber(character);
    };
    if (kinds == TokenKinds::All) {
        return true;
    }
    return isAscii(word) ? std::ranges::any_of(word, counts)
                         : std::ranges::any_of(QString::fromStdString(word).toUcs4(), counts);
}

/// A token's value as an id of the lexicon's spellings or labels.
class AttributeReader {
public:
    AttributeReader(const Lexicon& lexicon, const ItemKind& kind)
        : m_lexicon(lexicon), m_kind(kind), m_wordClass(lexicon.labels.find(kind.wordClass.toStdString()))
    {
    }

    [[nodiscard]] const Vocabulary& vocabulary() const
    {
        const bool isLabel =
            m_kind.attribute == ItemAttribute::Tag || m_kind.attribute == ItemAttribute::Upos;
        return isLabel ? m_lexicon.labels : m_lexicon.spellings;
    }

    [[nodiscard]] Id idOf(const LexiconEntry& entry) const
    {
        switch (m_kind.attribute) {
        case ItemAttribute::Lemma:
            return entry.lemma;
        case ItemAttribute::Tag:
            return m_lexicon.tag(entry);
        case ItemAttribute::Upos:
            return entry.upos;
        case ItemAttribute::Word:
            break;
        }
        return entry.word;
    }

    [[nodiscard]] bool isKnown(const LexiconEntry& entry) const { return !vocabulary()[idOf(entry)].empty(); }

    [[nodiscard]] bool admits(const LexiconEntry& entry) const
    {
        return entry.count > 0 && isKnown(entry) &&
               (m_kind.wordClass.isEmpty() || entry.upos == m_wordClass) &&
               isOfKind(m_lexicon.spellings[entry.word], m_kind.tokens);
    }

private:
    const Lexicon& m_lexicon;
    const ItemKind& m_kind;
    std::optional<Id> m_wordClass;
};

QString quotedForCql(const QString& text)
{
    static const QRegularExpression special(QStringLiteral(R"([\\"^$.|?*+()[\]{}])"));
    return u'"' + QString(text).replace(special, R"(\\0)") + u'"';
}

} // namespace

TextSet readStopList(const QString& path, const ProblemSink& notes)
{
    TextSet folded;
    for (const std::string& word : readWordList(path, notes)) {
        folded.insert(foldedSpelling(word));
    }
    return folded;
}

QString generalStopList(const QString& language)
{
    const QString code = baseLanguage(language);
    if (const std::optional<QString> path =
            findResource(QStringLiteral("wordlists/stop-words-%1.txt").arg(code))) {
        return *path;
    }
    throw Error(QObject::tr("no stop list ships for the language \"%1\"; give a file with a word a line")
                    .arg(language));
}

ItemSieve::ItemSieve(const ItemFilter& filter)
    : m_filter(filter),
      m_pattern(filter.pattern,
                QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption)
{
    if (!m_pattern.isValid()) {
        throw Error(QObject::tr("the pattern \"%1\" is faulty at character %2: %3")
                        .arg(filter.pattern,
                             QString::number(std::max<qsizetype>(m_pattern.patternErrorOffset(), 1)),
                             m_pattern.errorString()));
    }
}

bool ItemSieve::stops(std::string_view value) const
{
    return !m_filter.stopList.empty() && m_filter.stopList.contains(foldedSpelling(value));
}

bool ItemSieve::matches(const QString& item) const
{
    return !hasPattern() || m_pattern.match(item).hasMatch();
}

ItemValues::ItemValues(const Corpus& corpus, const ItemKind& kind, const Progress& progress)
    : m_lexicon(corpus.lexicon()), m_attribute(kind.attribute)
{
    const AttributeReader reader(m_lexicon, kind);
    if (std::ranges::none_of(m_lexicon.entries, std::bind_front(&AttributeReader::isKnown, &reader))) {
        throw Error(kind.attribute == ItemAttribute::Lemma ? QObject::tr("the corpus has no lemmas")
                                                           : QObject::tr("the corpus has no such tags"));
    }
    const Vocabulary& texts = reader.vocabulary();
    std::vector<Value> byId(texts.size());
    for (const LexiconEntry& entry : m_lexicon.entries) {
        progress.check();
        const Id id = m_ofEntry.emplace_back(reader.admits(entry) ? reader.idOf(entry) : none);
        if (id != none) {
            Value& value = byId[id];
            value.key = texts[id];
            value.count += entry.count;
            if (value.commonest == nullptr || entry.count > value.commonest->count) {
                value.commonest = &entry;
            }
        }
    }
    std::ranges::copy_if(byId, std::back_inserter(m_values),
                         [](const Value& value) { return value.count > 0; });
    std::ranges::sort(m_values, [&progress](const Value& left, const Value& right) {
        progress.check();
        return left.key < right.key;
    });
    std::vector<Id> numbers(texts.size());
    for (Id value = 0; value < size(); ++value) {
        numbers[reader.idOf(*m_values[value].commonest)] = value;
    }
    for (Id& id : m_ofEntry) {
        id = id == none ? none : numbers[id];
    }
}

std::string ItemValues::text(Id value) const
{
    const Value& found = m_values[value];
    return m_attribute == ItemAttribute::Word ? lowerSpelling(m_lexicon.spellings[found.commonest->form])
                                              : std::string(found.key);
}

std::vector<TokenRun> findItem(const Corpus& corpus, const ItemKind& kind, const QStringList& values,
                               Progress& progress)
{
    const Lexicon& lexicon = corpus.lexicon();
    const AttributeReader reader(lexicon, kind);
    std::vector<std::vector<bool>> passing; // For each value, whether each entry has it.
    for (const QString& value : values) {
        const std::string text = value.toStdString();
        const std::optional<Id> id =
            reader.vocabulary().find(kind.attribute == ItemAttribute::Word ? foldedSpelling(text) : text);
        std::ranges::transform(
            lexicon.entries, std::back_inserter(passing.emplace_back()),
            [&](const LexiconEntry& entry) { return reader.idOf(entry) == id && reader.admits(entry); });
    }
    const int length = static_cast<int>(passing.size());
    const auto findInBlock = [&](ScannedBlock& block) {
        std::vector<TokenRun> runs;
        std::int64_t number = block.firstSentence();
        for (const SentenceRecord& sentence : block.tokens().sentences) {
            const std::span<const Id> entries = block.entriesOf(number);
            for (int begin = 0; sentence.runningText && begin + length <= std::ssize(entries); ++begin) {
                if (std::equal(passing.begin(), passing.end(), entries.begin() + begin,
                               [](const std::vector<bool>& passes, Id entry) { return passes[entry]; })) {
                    runs.push_back({.sentence = number, .begin = begin, .end = begin + length});
                }
            }
            ++number;
        }
        return runs;
    };
    std::vector<TokenRun> found;
    scanBlocks(
        corpus, {.stage = QObject::tr("Finding sentences")}, progress, findInBlock,
        [&found](const std::vector<TokenRun>& runs) { found.insert(found.end(), runs.begin(), runs.end()); });
    return found;
}

QString itemQuery(const ItemKind& kind, const QStringList& values)
{
    const QStringList tests = {"word=%1%c", "lemma=%1", "tag=%1", "upos=%1"}; // As ItemAttribute.
    const QString wordClass =
        kind.wordClass.isEmpty() ? QString() : " & upos=" + quotedForCql(kind.wordClass);
    QStringList tokens;
    for (const QString& value : values) {
        tokens.append(u'[' + tests[static_cast<int>(kind.attribute)].arg(quotedForCql(value)) + wordClass +
                      u']');
    }
    return tokens.join(u' ') + (values.size() > 1 ? " within s" : "");
}

} // namespace syntagma
