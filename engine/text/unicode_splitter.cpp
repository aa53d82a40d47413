#include "engine/text/unicode_splitter.h"

#include "engine/core/error.h"
#include "engine/text/characters.h"
#include "engine/text/sentence_splitter.h"
#include "engine/text/token_scanner.h"

#include <QObject>

#include <unicode/brkiter.h>
#include <unicode/utext.h>

#include <algorithm>

namespace syntagma {

using namespace text;

namespace {

struct Piece {
    std::size_t begin = 0;
    std::size_t end = 0;
};

void check(UErrorCode status)
{
    if (U_FAILURE(status) != 0) {
        throw Error(QObject::tr("ICU cannot split text: %1").arg(QString::fromUtf8(u_errorName(status))));
    }
}

/// The ends of the segments of UTF-8 text, in bytes.
std::vector<std::size_t> segmentEnds(icu::BreakIterator& iterator, std::string_view text)
{
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUTextPointer access(
        utext_openUTF8(nullptr, text.data(), static_cast<int64_t>(text.size()), &status));
    iterator.setText(access.getAlias(), status);
    check(status);
    std::vector<std::size_t> ends;
    for (int32_t end = iterator.next(); end != icu::BreakIterator::DONE; end = iterator.next()) {
        ends.push_back(end);
    }
    return ends;
}

/// The length of an elided word with its apostrophe, as in "l’eau" or "dell’acqua"; else 0.
std::size_t elisionLength(std::string_view word, std::size_t longestElision)
{
    if (word.find('\'') == std::string_view::npos && word.find("’") == std::string_view::npos) {
        return 0;
    }
    Outline outline;
    outline.assign(word);
    const std::size_t apostrophe = outline.characters.find('\'');
    const bool isElision =
        apostrophe > 0 && apostrophe <= longestElision && apostrophe + 1 < outline.characters.size();
    return isElision ? outline.offsets[apostrophe + 1] : 0;
}

/// In other languages an apostrophe may lie within a word, as in Dutch "auto's" or Ukrainian "м’ясо".
std::size_t longestElisionOf(const icu::Locale& locale)
{
    constexpr std::size_t romanceElision = 6; // "lorsqu’", but not "aujourd’hui"
    const std::string_view code = locale.getLanguage();
    for (const std::string_view eliding : {"fr", "it", "ca", "oc", "co", "rm", "wa"}) {
        if (code == eliding) {
            return romanceElision;
        }
    }
    return 0;
}

/// Joins the pieces of addresses and names, which ICU parts at their marks.
void joinNames(std::string_view block, std::vector<Piece>& pieces)
{
    static const TokenizerLists noLists;
    const TokenScanner scanner(noLists, block, false);
    std::size_t count = 0;
    for (std::size_t index = 0; index < pieces.size(); ++index) {
        Piece joined = pieces[index];
        const bool goesOn = joined.end < block.size() && block[joined.end] != ' ';
        const std::size_t end =
            goesOn && isAlphanumeric(block[joined.begin]) ? scanner.nameEnd(joined.begin) : 0;
        while (index + 1 < pieces.size() && pieces[index + 1].begin < end) {
            joined.end = pieces[++index].end;
        }
        pieces[count++] = joined;
    }
    pieces.resize(count);
}

/// Whether the first line of a paragraph is a heading: too short for a wrapped line, without a closing mark,
/// and above a capital.
bool isHeadingLine(std::string_view line, std::string_view following)
{
    constexpr qsizetype narrowestWrap = 40;
    constexpr qsizetype widestWrap = 80;
    constexpr std::size_t mostBytes = 4 * widestWrap;
    following = following.substr(0, mostBytes);
    if (line.size() > mostBytes || following.empty()) {
        return false;
    }
    const QString heading = QString::fromUtf8(line);
    const QString next = QString::fromUtf8(following.substr(0, following.find('\n')));
    const qsizetype needed = heading.size() + 1 + next.section(u' ', 0, 0).size();
    return 2 * needed < std::clamp(next.size(), narrowestWrap, widestWrap) &&
           heading.back().isLetterOrNumber() && next.front().isUpper();
}

} // namespace

class UnicodeSplitter::Iterators {
public:
    explicit Iterators(const icu::Locale& locale) : m_longestElision(longestElisionOf(locale))
    {
        UErrorCode status = U_ZERO_ERROR;
        icu::Locale withAbbreviations = locale;
        withAbbreviations.setKeywordValue("ss", "standard", status);
        m_words.reset(icu::BreakIterator::createWordInstance(locale, status));
        m_sentences.reset(icu::BreakIterator::createSentenceInstance(withAbbreviations, status));
        check(status);
    }

    /// `block` is a paragraph or a line, with single spaces for all white space, and starts at `offset` in
    /// the text.
    void split(std::string_view block, std::size_t offset, bool isOneSentence, std::vector<Sentence>& out)
    {
        const std::vector<std::size_t> ends =
            isOneSentence ? std::vector{block.size()} : segmentEnds(*m_sentences, block);
        auto end = ends.begin();
        out.emplace_back();
        const std::vector<Piece> pieces = words(block);
        for (auto piece = pieces.begin(); piece != pieces.end(); ++piece) {
            const Piece word = *piece;
            bool opens = !isOneSentence && out.back().size() == longestSentence;
            for (; end != ends.end() && *end <= word.begin; ++end) {
                opens = !out.back().tokens.empty();
            }
            // No sentence ends within a word, as at the "?" of an address.
            while (end != ends.end() && *end < word.end) {
                ++end;
            }
            if (opens) {
                out.emplace_back();
            }
            if (out.back().tokens.empty() && end != ends.end()) {
                const auto next = std::ranges::lower_bound(piece, pieces.end(), *end, {}, &Piece::begin);
                out.back().tokens.reserve(std::min<std::ptrdiff_t>(next - piece, longestSentence));
            }
            Token token = makeToken(block.substr(word.begin, word.end - word.begin), offset + word.begin);
            token.spaceAfter = word.end == block.size() || block[word.end] == ' ';
            out.back().tokens.push_back(std::move(token));
        }
    }

private:
    std::vector<Piece> words(std::string_view block)
    {
        std::vector<Piece> pieces;
        std::size_t begin = 0;
        for (const std::size_t end : segmentEnds(*m_words, block)) {
            // An accent after a space shares its segment.
            while (begin < end && block[begin] == ' ') {
                ++begin;
            }
            if (const std::size_t length =
                    elisionLength(block.substr(begin, end - begin), m_longestElision)) {
                pieces.push_back({begin, begin + length});
                begin += length;
            }
            if (begin < end) {
                pieces.push_back({begin, end});
            }
            begin = end;
        }
        joinNames(block, pieces);
        return pieces;
    }

    std::size_t m_longestElision;
    std::unique_ptr<icu::BreakIterator> m_words;
    std::unique_ptr<icu::BreakIterator> m_sentences;
};

UnicodeSplitter::UnicodeSplitter(const QString& language)
{
    const icu::Locale locale = icu::Locale::createCanonical(language.toUtf8().constData());
    m_iterators = std::make_unique<Iterators>(locale.isBogus() != 0 ? icu::Locale::getRoot() : locale);
}

UnicodeSplitter::~UnicodeSplitter() = default;

void UnicodeSplitter::split(std::string_view text, Section section, SentenceBreaks breaks,
                            std::vector<Sentence>& out)
{
    const bool byLine = breaks == SentenceBreaks::EachLine || !section.runningText;
    const Gap blockEnd = byLine ? Gap::Line : Gap::Paragraph;
    text = text.substr(0, section.end);
    std::size_t position = section.begin;
    skipSpace(text, position);
    for (bool opensParagraph = true; position < text.size();) {
        // ICU would end a sentence at every line break, so each byte of white space becomes a plain space.
        const std::size_t offset = position;
        std::string block;
        Gap gap = Gap::None;
        bool mayBeHeading = opensParagraph;
        while (position < text.size() && gap < blockEnd) {
            const std::size_t end = findSpace(text, position);
            block.resize(position - offset, ' ');
            block += text.substr(position, end - position);
            position = end;
            gap = skipSpace(text, position);
            if (gap == Gap::Line && std::exchange(mayBeHeading, false) &&
                isHeadingLine(block, text.substr(position))) {
                break;
            }
        }
        const std::size_t first = out.size();
        m_iterators->split(block, offset, byLine, out);
        out[first].opensParagraph = opensParagraph;
        for (std::size_t index = first; index < out.size(); ++index) {
            out[index].runningText = section.runningText;
        }
        opensParagraph = gap == Gap::Paragraph;
    }
}

} // namespace syntagma
