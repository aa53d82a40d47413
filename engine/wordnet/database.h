// WordNet's senses and synsets in memory, with their kinds and parts.
#pragma once

#include "engine/wordnet/word_lists.h"

#include <memory>
#include <optional>
#include <span>
#include <string_view>

namespace syntagma::wordnet {

/// Both count from 0, and are good for one run only: what is stored is a sense's key.
using SynsetId = std::uint32_t;
using SenseId = std::uint32_t;

/// How WordNet spells a sense: "bush", "Bush", or both as "earth" and "Earth".
enum class Capitals : std::uint8_t { Never, Always, Sometimes };

struct Sense {
    std::string_view key;   ///< "pod%1:06:00::"
    std::string_view lemma; ///< In lower case, with "_" between its words.
    SynsetId synset = 0;
    int number = 0; ///< Among the lemma's senses of that class, from 1.
    int uses = 0;   ///< In WordNet's tagged corpus.
    Capitals capitals = Capitals::Never;
};

enum class Link : std::uint8_t {
    Superconcept, ///< Hypernyms, also those of instances; the head of a satellite adjective.
    Subconcept,   ///< The reverse.
    Whole,        ///< Holonyms of parts, members and substances.
    Part,         ///< The reverse.
    Derivation,   ///< Between classes: a verb and its nouns, an adjective and the noun it pertains to.
};

/// Whether the character only parts the words of an entry, so that writers vary in it: "_", " ", "-" or ".".
constexpr bool isBreak(char character)
{
    return character == '_' || character == ' ' || character == '-' || character == '.';
}

/// Immutable, so threads may share one. Its views and spans last as long as it does.
class Database {
public:
    /// Raises an Error that names the package to install where the database is not in `folder`.
    explicit Database(const QString& folder);
    ~Database();
    /// That of databaseFolder(), loaded once.
    static std::shared_ptr<const Database> shared();

    [[nodiscard]] const Sense& sense(SenseId sense) const;
    [[nodiscard]] std::optional<SenseId> findKey(std::string_view key) const;
    /// By their numbers. Names are among the nouns.
    [[nodiscard]] std::span<const SenseId> senses(std::string_view lemma, WordClass wordClass) const;
    /// The lemmas of that class which the lower-case form may stand for, itself included.
    [[nodiscard]] std::vector<std::string_view> lemmas(std::string_view form, WordClass wordClass) const;
    /// What the form would be an inflection of, whether or not WordNet has that.
    [[nodiscard]] std::vector<std::string> uninflected(std::string_view form, WordClass wordClass) const;
    /// The lemmas that differ from the lower-case spelling in breaks at most: "man-of-war" for "man_of_war".
    [[nodiscard]] std::vector<std::string_view> lemmasLike(std::string_view spelling) const;

    [[nodiscard]] SynsetId synsetCount() const;
    /// Never WordClass::Name.
    [[nodiscard]] WordClass wordClass(SynsetId synset) const;
    /// The lexicographer's file, such as "noun.artifact".
    [[nodiscard]] std::string_view field(SynsetId synset) const;
    /// Whether it is one person, place or thing, and no kind.
    [[nodiscard]] bool isInstance(SynsetId synset) const;
    /// The first is the standard synonym.
    [[nodiscard]] std::span<const SenseId> synonyms(SynsetId synset) const;
    /// Links of one kind but Derivation make no cycle.
    [[nodiscard]] std::span<const SynsetId> linked(SynsetId synset, Link link) const;
    [[nodiscard]] std::string_view gloss(SynsetId synset) const;

private:
    struct Contents;
    std::unique_ptr<const Contents> m_contents;
};

} // namespace syntagma::wordnet
