#include "engine/formats/documents/tagged_text.h"

#include "engine/formats/documents/penn_tags.h"
#include "engine/formats/documents/plain_text.h"
#include "engine/formats/input/scanning.h"

#include <QObject>

#include <algorithm>

namespace syntagma {
namespace {

using namespace scanning;

struct TaggedWord {
    std::string_view form;
    std::string_view tag; ///< Empty where there is none.
};

TaggedWord splitWord(std::string_view item, char separator)
{
    constexpr std::size_t longestTag = 12;
    const std::size_t position = item.rfind(separator);
    if (position == nowhere || position == 0 || position + 1 == item.size() ||
        item.size() - position - 1 > longestTag) {
        return {item, {}};
    }
    return {item.substr(0, position), item.substr(position + 1)};
}

/// Removes the next run of bytes that are no white space; empty at the end.
std::string_view takeItem(std::string_view& text)
{
    text.remove_prefix(std::min(text.find_first_not_of(whiteSpace), text.size()));
    const std::string_view item = text.substr(0, text.find_first_of(whiteSpace));
    text.remove_prefix(item.size());
    return item;
}

bool isFinalMark(std::string_view form)
{
    return form == "." || form == "?" || form == "!";
}

bool isCloser(const TaggedWord& word)
{
    return word.tag == "''" || word.form == "''" || word.form == "”" || word.form == ")" ||
           word.form == "-RRB-";
}

/// What the start of a file shows of its conventions, supposing one separator.
struct Survey {
    char separator = '/';
    int words = 0;
    int tagged = 0;
    int penn = 0;
    int universal = 0;
    int lines = 0;
    int finalMarks = 0;
    int linesEndingSentences = 0;

    [[nodiscard]] int known() const { return std::max(penn, universal); }
    [[nodiscard]] bool hasKnownTags() const
    {
        constexpr double leastKnownShare = 0.75;
        return known() >= leastKnownShare * words;
    }
    /// Other tag sets share at least their punctuation with Penn's; lists of paths or identifiers do not.
    [[nodiscard]] bool hasOtherTags() const
    {
        constexpr double leastTaggedShare = 0.95;
        constexpr double leastKnownShare = 0.05;
        return !hasKnownTags() && tagged >= leastTaggedShare * words && known() >= leastKnownShare * words;
    }
    /// Whether most sentences end within lines, and most lines within sentences.
    [[nodiscard]] bool isWrapped() const { return 2 * linesEndingSentences < std::min(lines, finalMarks); }
    [[nodiscard]] bool hasSentenceOnEachLine() const
    {
        constexpr double mostMarksPerLine = 1.5;
        return !isWrapped() && finalMarks <= mostMarksPerLine * lines;
    }
};

Survey survey(std::string_view head, char separator)
{
    Survey found{.separator = separator};
    for (std::string_view line : split(head, '\n')) {
        found.lines += isBlank(line) ? 0 : 1;
        bool endsSentence = false;
        for (std::string_view item = takeItem(line); !item.empty(); item = takeItem(line)) {
            const TaggedWord word = splitWord(item, separator);
            ++found.words;
            found.tagged += word.tag.empty() ? 0 : 1;
            found.penn += isPennTag(word.tag) ? 1 : 0;
            found.universal += isUniversalTag(word.tag) ? 1 : 0;
            found.finalMarks += isFinalMark(word.form) ? 1 : 0;
            endsSentence = isFinalMark(word.form) || (endsSentence && isCloser(word));
        }
        found.linesEndingSentences += endsSentence ? 1 : 0;
    }
    return found;
}

Survey survey(std::string_view head)
{
    return std::ranges::max(survey(head, '/'), survey(head, '_'), {}, &Survey::tagged);
}

class TaggedTextReader {
public:
    TaggedTextReader(TextStream& text, const ReadOptions& options, PassageBuilder& passages)
        : m_text(text), m_options(options), m_passages(passages), m_survey(survey(text.head()))
    {
    }

    void read()
    {
        if (m_survey.hasOtherTags()) {
            m_text.reportNote(
                0, QObject::tr("the tags are neither Penn nor universal; they are kept as they are"));
        }
        std::string pending; // A piece may end in the middle of a word.
        for (std::string_view piece = m_text.readPiece(); !piece.empty(); piece = m_text.readPiece()) {
            pending += piece;
            if (const std::size_t gap = piece.find_last_of(whiteSpace); gap != nowhere) {
                const std::size_t complete = pending.size() - piece.size() + gap + 1;
                addWords(std::string_view(pending).substr(0, complete));
                pending.erase(0, complete);
            }
            if (piece.ends_with('\n')) {
                finishLine();
            }
        }
        addWords(pending);
        finishSentence();
        if (m_untagged > 0) {
            m_text.reportProblem(m_firstUntagged.line,
                                 QObject::tr("%1 has no tag (words without one: %2)")
                                     .arg(m_firstUntagged.cause, QString::number(m_untagged)));
        }
    }

private:
    void addWords(std::string_view text)
    {
        constexpr int longestSentence = 1000;
        const bool goesByLines =
            m_options.sentences == SentenceBreaks::EachLine || m_survey.hasSentenceOnEachLine();
        for (std::string_view item = takeItem(text); !item.empty(); item = takeItem(text)) {
            const TaggedWord word = splitWord(item, m_survey.separator);
            const bool trails = isFinalMark(word.form) || isCloser(word);
            if ((m_sawFinalMark && !trails && !goesByLines) || m_sentence.size() == longestSentence) {
                finishSentence();
            }
            if (!m_passages.hasDocument()) {
                m_passages.openDocument({.name = documentName(m_text, m_options.documents, ++m_documents)});
            }
            addWord(word);
        }
    }

    void addWord(const TaggedWord& word)
    {
        m_words += m_words.empty() ? "" : " ";
        Token& token = m_sentence.tokens.emplace_back(makeToken(typedForm(word.form), m_words.size()));
        m_words += token.form;
        if (m_survey.universal > m_survey.penn && isUniversalTag(word.tag)) {
            token.upos = word.tag;
        } else {
            token.xpos = word.tag == "(" ? "-LRB-" : word.tag == ")" ? "-RRB-" : word.tag;
        }
        if (word.tag.empty() && ++m_untagged == 1) {
            m_firstUntagged = {.line = m_text.line(), .cause = excerpt(word.form)};
        }
        m_sawFinalMark = isFinalMark(word.form) || (m_sawFinalMark && isCloser(word));
        m_lineIsBlank = false;
    }

    void finishLine()
    {
        const bool isBlankLine = std::exchange(m_lineIsBlank, true);
        const bool isLast = endsDocument(m_options.documents, isBlankLine);
        if (isBlankLine || isLast || !m_survey.isWrapped() ||
            m_options.sentences == SentenceBreaks::EachLine) {
            finishSentence();
        }
        m_sentence.opensParagraph = m_sentence.opensParagraph || isBlankLine;
        if (isLast) {
            m_passages.closeDocument();
        } else if (m_text.isPaused()) {
            m_passages.deliverFinished();
        }
    }

    void finishSentence()
    {
        if (!m_sentence.tokens.empty()) {
            m_passages.addSentence(std::exchange(m_sentence, {}), m_words);
        }
        m_words.clear();
        m_sawFinalMark = false;
    }

    TextStream& m_text;
    const ReadOptions& m_options;
    PassageBuilder& m_passages;
    Survey m_survey;
    Sentence m_sentence;
    std::string m_words; ///< The sentence's text.
    bool m_sawFinalMark = false;
    bool m_lineIsBlank = true;
    std::int64_t m_documents = 0;
    std::int64_t m_untagged = 0;
    Problem m_firstUntagged;
};

} // namespace

bool looksLikeTaggedText(std::string_view head)
{
    // A cheap look at the first words spares most plain text the survey.
    constexpr std::size_t openingSize = 200;
    if (head.substr(0, openingSize).find_first_of("/_") == nowhere) {
        return false;
    }
    const Survey found = survey(head);
    return found.known() > 1 && (found.hasKnownTags() || found.hasOtherTags());
}

void readTaggedText(TextStream& text, const ReadOptions& options, PassageBuilder& passages)
{
    TaggedTextReader(text, options, passages).read();
}

} // namespace syntagma
