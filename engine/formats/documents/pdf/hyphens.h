// Joins the lines of a paragraph, and tells the hyphens that belong to words from those of the typesetter.
#pragma once

#include "engine/core/hash.h"
#include "engine/formats/documents/pdf/flow.h"

#include <QString>

#include <optional>

namespace syntagma::pdf {

class LineJoiner {
public:
    /// Learns how the document spells its words where no line ends in them.
    explicit LineJoiner(const std::vector<LinedParagraph>& paragraphs);

    [[nodiscard]] std::string join(const std::vector<std::string>& lines) const;
    /// Whether a hyphen at the end of the line stands between letters.
    static bool isBrokenBetween(std::string_view line, std::string_view next)
    {
        return halvesAt(line, next).has_value();
    }

private:
    /// The letters on either side of a hyphen at the end of a line.
    struct Halves {
        QString left;
        QString right;
        bool isInCompound = false; ///< Another hyphen or a digit touches them.
    };

    static std::optional<Halves> halvesAt(std::string_view line, std::string_view next);
    void count(std::string_view text);
    [[nodiscard]] int countOf(const QString& word) const;
    [[nodiscard]] bool isWord(const QString& word) const;
    [[nodiscard]] bool keepsHyphen(const Halves& halves) const;

    TextMap<int> m_counts; ///< Of words, and of pairs with a hyphen between them, with case folded.
    bool m_isEnglish = false;
    bool m_breaksWords = true;
};

} // namespace syntagma::pdf
