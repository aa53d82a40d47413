// What a word list counts. An item is one value of an attribute, or several in a row within a sentence of
// running text.
#pragma once

#include "engine/core/error.h"
#include "engine/core/hash.h"
#include "engine/core/progress.h"
#include "engine/corpus/corpus.h"
#include "engine/corpus/token_run.h"

#include <QRegularExpression>
#include <QStringList>

namespace syntagma {

enum class ItemAttribute {
    Word, ///< With case folded.
    Lemma,
    Tag, ///< As Lexicon::tag().
    Upos,
};

/// Which tokens an item may be made of.
enum class TokenKinds { All, NoPunctuation, WithLetter };

struct ItemKind {
    static constexpr int longest = 8;

    ItemAttribute attribute = ItemAttribute::Word;
    int length = 1; ///< In tokens.
    TokenKinds tokens = TokenKinds::All;
    QString wordClass; ///< The universal tag of each token; empty for any.

    bool operator==(const ItemKind&) const = default;
};

/// Which items a list shows. It changes none of their figures.
struct ItemFilter {
    TextSet stopList; ///< As readStopList() gives it. No item begins or ends with one of these.
    QString pattern;  ///< A regular expression that is found in the item, in any case.
    std::int64_t minCount = 1;
};

/// A word list with its case folded.
TextSet readStopList(const QString& path, const ProblemSink& notes = {});
/// The file that ships for the language. Raises an Error if there is none.
QString generalStopList(const QString& language);

/// An ItemFilter at work.
class ItemSieve {
public:
    /// The filter must outlive it. Raises an Error for a faulty pattern.
    explicit ItemSieve(const ItemFilter& filter);

    [[nodiscard]] bool stops(std::string_view value) const;
    [[nodiscard]] bool hasPattern() const { return !m_filter.pattern.isEmpty(); }
    [[nodiscard]] bool matches(const QString& item) const;

private:
    const ItemFilter& m_filter;
    QRegularExpression m_pattern;
};

/// The values that an attribute has in a corpus, numbered in the order of their bytes.
class ItemValues {
public:
    static constexpr Id none = std::numeric_limits<Id>::max();

    /// The corpus must outlive it. Raises an Error if no token has the attribute.
    ItemValues(const Corpus& corpus, const ItemKind& kind, const Progress& progress);

    [[nodiscard]] Id size() const { return static_cast<Id>(m_values.size()); }
    /// `none` for a token that is part of no item.
    [[nodiscard]] Id ofEntry(Id entry) const { return m_ofEntry[entry]; }
    /// The same in every corpus: "strasse".
    [[nodiscard]] std::string_view key(Id value) const { return m_values[value].key; }
    /// For people: "straße".
    [[nodiscard]] std::string text(Id value) const;
    [[nodiscard]] std::int64_t count(Id value) const { return m_values[value].count; }

private:
    struct Value {
        std::string_view key;
        std::int64_t count = 0;
        const LexiconEntry* commonest = nullptr;
    };

    const Lexicon& m_lexicon;
    ItemAttribute m_attribute;
    std::vector<Value> m_values;
    std::vector<Id> m_ofEntry;
};

/// Between the values of an item as it is shown. A value may hold a space, as the lemma "New York" does.
constexpr char itemSeparator = ' ';

/// The occurrences that a list counted for the item.
std::vector<TokenRun> findItem(const Corpus& corpus, const ItemKind& kind, const QStringList& values,
                               Progress& progress);
/// CQL for the item.
QString itemQuery(const ItemKind& kind, const QStringList& values);

} // namespace syntagma
