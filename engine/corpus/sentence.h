// The one sentence type that every stage fills in turn: tokenizer, tagger, lemmatizer, parser. All text is
// UTF-8. Tags and most words fit the small-string buffer, so a token seldom allocates.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace syntagma {

/// Values of Token::head that are no token.
constexpr int rootHead = -1;
constexpr int noHead = -2;

/// An empty string is a value that is not known.
struct Token {
    std::string form;   ///< As typed.
    std::string folded; ///< foldedSpelling() of the form.
    std::string lemma;
    std::string upos;
    std::string xpos;
    std::string relation; ///< Universal Dependencies.
    int head = noHead;    ///< An index into the sentence, from 0.

    /// The bytes of the passage's text that the token stands for; the words of a contraction may share them.
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    bool spaceAfter = true;
    bool skipped = false; ///< The parser passed over it.

    /// The tagger's second choice where it was close, which a parser may prefer. Never stored.
    std::string rivalXpos;
    /// How far that choice was behind, from 0 (a tie) to 1 (barely worth a mention).
    float rivalMargin = 0;
};

Token makeToken(std::string_view form, std::size_t begin = 0);

/// Where a sentence's tree came from. The numbers are stored in projects.
enum class Analysis : std::uint8_t {
    None = 0,
    Imported = 1,
    // The four attempts of TTP.
    Sentence = 2,
    Phrase = 3,
    Gerundive = 4,
    Series = 5,
    Dependency = 6, ///< The trained dependency parser.
};

/// What a CoNLL-U sentence holds beyond Token's fields, kept so that it is written back as it came.
struct ConlluRemainder {
    struct Columns {
        std::string features;
        std::string enhanced;
        std::string misc;
    };
    /// A multi-word range or an empty node, verbatim.
    struct Line {
        int beforeToken = 0;
        std::string text;
    };

    std::vector<std::string> comments; ///< Whole lines.
    std::vector<Columns> columns;      ///< One for each token.
    std::vector<Line> lines;
};

struct Sentence {
    std::vector<Token> tokens;
    Analysis analysis = Analysis::None;
    bool opensParagraph = false;
    bool runningText = true; ///< False for lists such as authors and keywords: searchable, but not parsed.
    std::optional<ConlluRemainder> conllu;

    [[nodiscard]] int size() const { return static_cast<int>(tokens.size()); }
    /// The forms with their spaces, on one line.
    [[nodiscard]] std::string text() const;
    [[nodiscard]] bool hasTree() const { return analysis != Analysis::None; }
    [[nodiscard]] bool hasSkippedTokens() const;
};

} // namespace syntagma
