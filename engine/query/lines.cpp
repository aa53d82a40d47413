#include "engine/query/lines.h"

#include "engine/corpus/positional_index.h"

#include <QObject>

#include <algorithm>
#include <deque>
#include <numeric>

namespace syntagma::query {
namespace {

/// The text of tokens by their numbers. It keeps the passages last used, as a line may straddle several.
class TokenTexts {
public:
    struct Piece {
        std::string_view text;
        bool spaceAfter = true;
        bool sharesWithPrevious = false; ///< It is a later word of a contraction.
    };

    explicit TokenTexts(const Corpus& corpus) : m_corpus(corpus), m_origin(corpus.source().origin()) {}

    /// Its text lasts until the next call.
    Piece at(TokenNumber token)
    {
        const OpenPassage& passage = passageWith(token);
        const std::size_t index = token - passage.first;
        const TextBlock::Placement& place = passage.placements[index];
        const TextBlock::Placement& previous = passage.placements[index == 0 ? 0 : index - 1];
        return {std::string_view(passage.text).substr(place.begin, place.end - place.begin),
                place.spaceAfter || index + 1 == passage.placements.size(),
                index > 0 && previous.begin == place.begin && previous.end == place.end};
    }

private:
    struct OpenPassage {
        TokenNumber first = 0;
        std::string text;
        std::vector<TextBlock::Placement> placements;
    };

    const OpenPassage& passageWith(TokenNumber token)
    {
        constexpr std::size_t mostPassages = 8;
        for (const OpenPassage& passage : m_passages) {
            if (token >= passage.first && token - passage.first < passage.placements.size()) {
                return passage;
            }
        }
        openBlock(blockOfToken(m_corpus, token));
        auto first = static_cast<TokenNumber>(m_corpus.summary().blockStarts[m_block].tokens);
        auto stored = m_stored.begin();
        for (; token - first >= stored->tokenCount; ++stored) {
            first += stored->tokenCount;
        }
        m_passages.resize(std::min(m_passages.size(), mostPassages - 1));
        OpenPassage& passage = m_passages.emplace_front(OpenPassage{first, std::string(stored->text)});
        stored->appendPlacements(passage.placements, m_origin);
        return passage;
    }

    void openBlock(std::int64_t number)
    {
        if (number != m_block) {
            m_bytes = decompress(m_corpus.source().part(Part::Text, number), m_origin);
            ByteReader reader(m_bytes, m_origin);
            m_stored = StoredPassage::readAll(reader, loadColumns(m_corpus, number, BlockDepth::Sentences));
            m_block = number;
        }
    }

    const Corpus& m_corpus;
    QString m_origin;
    std::int64_t m_block = -1;
    std::string m_bytes;                 ///< Of that block's text.
    std::vector<StoredPassage> m_stored; ///< In those bytes.
    std::deque<OpenPassage> m_passages;
};

void appendTokens(Wording& wording, TokenTexts& texts, TokenNumber begin, TokenNumber end)
{
    bool needsSpace = false;
    for (TokenNumber token = begin; token < end; ++token) {
        const TokenTexts::Piece piece = texts.at(token);
        if (piece.sharesWithPrevious && token > begin) {
            wording.tokens.push_back(wording.tokens.back());
        } else {
            wording.text += needsSpace ? u" " : u"";
            const auto first = static_cast<int>(wording.text.size());
            wording.text += QString::fromUtf8(piece.text.data(), std::ssize(piece.text)).simplified();
            wording.tokens.push_back({first, static_cast<int>(wording.text.size())});
        }
        needsSpace = piece.spaceAfter;
    }
}

/// `document` is the whole one's tokens.
Line lineOf(Hit hit, const Hit& document, const LineWidth& width, TokenTexts& texts)
{
    // A contraction cannot be shown in part.
    while (hit.begin > document.begin && texts.at(hit.begin).sharesWithPrevious) {
        --hit.begin;
    }
    while (hit.end < document.end && texts.at(hit.end).sharesWithPrevious) {
        ++hit.end;
    }
    Line line;
    const auto context = static_cast<TokenNumber>(width.context);
    appendTokens(line.left, texts, hit.begin - std::min(context, hit.begin - document.begin), hit.begin);
    if (width.longestMatch && std::cmp_greater(hit.end - hit.begin, *width.longestMatch)) {
        const TokenNumber half = *width.longestMatch / 2;
        appendTokens(line.match, texts, hit.begin, hit.begin + half);
        line.match.text += u" … ";
        appendTokens(line.match, texts, hit.end - half, hit.end);
    } else {
        appendTokens(line.match, texts, hit.begin, hit.end);
    }
    appendTokens(line.right, texts, hit.end, hit.end + std::min(context, document.end - hit.end));
    return line;
}

template <typename Receive>
void visitLines(const Corpus& corpus, std::span<const Hit> hits, const LineWidth& width, Progress& progress,
                Receive receive)
{
    std::vector<std::size_t> order(hits.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [hits](std::size_t index) { return hits[index].begin; });

    const PositionalIndex& index = corpus.index(progress);
    TokenTexts texts(corpus);
    Hit document;
    QString name;
    for (const std::size_t place : order) {
        progress.check();
        if (hits[place].begin >= document.end) {
            const std::int64_t number = index.documentOf(hits[place].begin);
            document = {index.documentStarts()[number], index.documentStarts()[number + 1]};
            name = QString::fromStdString(corpus.document(number).heading.name);
        }
        Line line = lineOf(hits[place], document, width, texts);
        line.document = name;
        receive(place, std::move(line));
    }
}

} // namespace

std::vector<Line> linesOf(const Corpus& corpus, std::span<const Hit> hits, const LineWidth& width,
                          Progress& progress)
{
    std::vector<Line> lines(hits.size());
    visitLines(corpus, hits, width, progress,
               [&lines](std::size_t place, Line line) { lines[place] = std::move(line); });
    return lines;
}

std::vector<Column> lineColumns()
{
    return {{"document", QObject::tr("Document")},
            {"left", QObject::tr("Left")},
            {"match", QObject::tr("Match")},
            {"right", QObject::tr("Right")}};
}

void listLines(const Corpus& corpus, std::span<const Hit> hits, const LineWidth& width,
               const std::function<void(Row)>& receive, Progress& progress)
{
    // The first rows come soon. Sorted hits lie all over the corpus, so later batches are large.
    constexpr std::size_t firstBatch = 64;
    constexpr std::size_t growth = 16;
    constexpr std::size_t largestBatch = std::size_t{1} << 18;
    const QString stage = QObject::tr("Writing the lines");
    std::size_t done = 0;
    for (std::size_t size = firstBatch; done < hits.size(); size = std::min(size * growth, largestBatch)) {
        std::vector<Row> rows(std::min(size, hits.size() - done));
        visitLines(corpus, hits.subspan(done, rows.size()), width, progress,
                   [&rows](std::size_t place, const Line& line) {
                       rows[place] = {line.document, line.left.text, line.match.text, line.right.text};
                   });
        for (Row& row : rows) {
            progress.report(stage, static_cast<std::int64_t>(done++), std::ssize(hits));
            receive(std::move(row));
        }
    }
}

std::vector<TokenRun> runsOf(const Corpus& corpus, const Hit& hit, Progress& progress)
{
    const CorpusOutline& outline = corpus.index(progress).outline();
    std::vector<TokenRun> runs;
    for (TokenNumber token = hit.begin; token < hit.end;) {
        const std::int64_t sentence = outline.sentenceOf(token);
        const TokenNumber start = outline.sentenceStarts[sentence];
        const TokenNumber end = std::min(hit.end, outline.sentenceStarts[sentence + 1]);
        runs.push_back({sentence, static_cast<int>(token - start), static_cast<int>(end - start)});
        token = end;
    }
    return runs;
}

} // namespace syntagma::query
