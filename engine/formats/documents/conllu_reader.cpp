#include "engine/formats/documents/conllu_reader.h"

#include "engine/formats/input/scanning.h"

#include <QObject>

#include <algorithm>
#include <array>

namespace syntagma {
namespace {

using namespace scanning;

enum ColumnIndex { Number, Form, Lemma, Upos, Xpos, Features, Head, Relation, Enhanced, Misc, ColumnCount };
using Columns = std::array<std::string_view, ColumnCount>;

std::string known(std::string_view value)
{
    return value == "_" ? std::string() : std::string(value);
}

struct Comment {
    std::string_view key;
    std::string_view value;
};

Comment parseComment(std::string_view line)
{
    line.remove_prefix(1);
    const std::string_view key = trimmed(takeUntil(line, '='));
    return {key, trimmed(line)};
}

/// A token of the text that stands for several words.
struct Contraction {
    int first = 0;
    int last = 0;
    std::string form;
    bool spaceAfter = true;
    std::int64_t line = 0;
};

/// The lines of one sentence. After its first fault it takes no more.
class SentenceLines {
public:
    void add(std::string_view line, std::int64_t number)
    {
        if (!m_fault) {
            m_line = number;
            addColumns(line);
        }
    }

    [[nodiscard]] bool isEmpty() const { return m_line == 0; }

    /// What is wrong with the sentence, once all its lines are there.
    const std::optional<Problem>& check()
    {
        if (m_fault) {
            return m_fault;
        }
        if (m_sentence.tokens.empty()) {
            fail(QObject::tr("the sentence has no words"));
        } else if (!m_contractions.empty() && m_contractions.back().last >= m_sentence.size()) {
            m_line = m_contractions.back().line;
            fail(QObject::tr("the range ends after the last word"));
        } else {
            checkHeads();
        }
        return m_fault;
    }

    /// Rebuilds the sentence's text, and gives the tokens their places in it.
    std::string layOut()
    {
        std::string text;
        auto contraction = m_contractions.begin();
        for (int index = 0; index < m_sentence.size(); ++index) {
            if (index > 0 && m_sentence.tokens[index - 1].spaceAfter) {
                text += ' ';
            }
            if (contraction != m_contractions.end() && contraction->first == index) {
                layOut(*contraction, text);
                index = contraction->last;
                ++contraction;
            } else {
                Token& token = m_sentence.tokens[index];
                token.begin = text.size();
                text += token.form;
                token.end = text.size();
            }
        }
        return text;
    }

    Sentence take(std::vector<std::string> comments)
    {
        m_remainder.comments = std::move(comments);
        m_sentence.conllu = std::move(m_remainder);
        return std::move(m_sentence);
    }

private:
    void fail(const QString& cause) { m_fault = Problem{.line = m_line, .cause = cause}; }

    void addColumns(std::string_view line)
    {
        if (const auto count = std::ranges::count(line, '\t') + 1; count != ColumnCount) {
            fail(QObject::tr("expected 10 columns separated by tabs, found %1").arg(count));
            return;
        }
        Columns columns;
        std::string_view rest = line;
        for (std::string_view& column : columns) {
            column = takeUntil(rest, '\t');
        }
        if (const auto* empty = std::ranges::find(columns, ""); empty != columns.end()) {
            fail(QObject::tr("column %1 is empty; write _ for no value").arg(empty - columns.begin() + 1));
        } else if (columns[Number].find_first_of("-.") == nowhere) {
            addWord(columns);
        } else {
            m_remainder.lines.push_back({m_sentence.size(), std::string(line)});
            addRangeOrEmptyNode(columns);
        }
    }

    void addWord(const Columns& columns)
    {
        const std::optional<int> head = numberIn(columns[Head]);
        if (numberIn(columns[Number]) != m_sentence.size() + 1) {
            fail(QObject::tr("expected ID %1, found %2")
                     .arg(m_sentence.size() + 1)
                     .arg(excerpt(columns[Number])));
            return;
        }
        if (!head && columns[Head] != "_") {
            fail(QObject::tr("HEAD is %1, not a number or _").arg(excerpt(columns[Head])));
            return;
        }
        Token& token = m_sentence.tokens.emplace_back(makeToken(columns[Form]));
        token.lemma = columns[Form] == "_" ? std::string(columns[Lemma]) : known(columns[Lemma]);
        token.upos = known(columns[Upos]);
        token.xpos = known(columns[Xpos]);
        token.relation = known(columns[Relation]);
        token.head = head ? *head - 1 : noHead;
        token.spaceAfter = !hasAttribute(columns[Misc], "SpaceAfter=No");
        token.skipped = hasAttribute(columns[Misc], "Skipped=Yes");
        m_remainder.columns.push_back(
            {known(columns[Features]), known(columns[Enhanced]), known(columns[Misc])});
        m_wordLines.push_back(m_line);
    }

    void addRangeOrEmptyNode(const Columns& columns)
    {
        const bool isRange = columns[Number].find('-') != nowhere;
        std::string_view id = columns[Number];
        const std::optional<int> first = numberIn(takeUntil(id, isRange ? '-' : '.'));
        const std::optional<int> second = numberIn(id);
        const bool overlaps = !m_contractions.empty() && m_contractions.back().last >= m_sentence.size();
        if (!second || first != m_sentence.size() + (isRange ? 1 : 0) ||
            (isRange && (overlaps || second < first))) {
            fail(QObject::tr("ID %1 does not fit after word %2")
                     .arg(excerpt(columns[Number]), QString::number(m_sentence.size())));
        } else if (isRange) {
            m_contractions.push_back({*first - 1, *second - 1, std::string(columns[Form]),
                                      !hasAttribute(columns[Misc], "SpaceAfter=No"), m_line});
        }
    }

    /// Heads may be missing, but those that are given must fit one tree.
    void checkHeads()
    {
        const std::vector<Token>& tokens = m_sentence.tokens;
        bool hasRoot = false;
        for (int word = 0; word < m_sentence.size() && !m_fault; ++word) {
            m_line = m_wordLines[word];
            if (tokens[word].head >= m_sentence.size()) {
                fail(QObject::tr("HEAD is %1, but the last word is %2")
                         .arg(tokens[word].head + 1)
                         .arg(tokens.size()));
            } else if (tokens[word].head == rootHead && std::exchange(hasRoot, true)) {
                fail(QObject::tr("a second word has HEAD 0"));
            }
        }
        constexpr int unvisited = -1;
        std::vector<int> visitedFrom(tokens.size(), unvisited);
        for (int start = 0; start < m_sentence.size() && !m_fault; ++start) {
            int word = start;
            for (; word >= 0 && visitedFrom[word] == unvisited; word = tokens[word].head) {
                visitedFrom[word] = start;
            }
            if (word >= 0 && visitedFrom[word] == start) {
                m_line = m_wordLines[word];
                fail(QObject::tr("the heads form a cycle through word %1").arg(word + 1));
            }
        }
        if (std::ranges::find(tokens, noHead, &Token::head) == tokens.end()) {
            m_sentence.analysis = Analysis::Imported;
        }
    }

    /// "do" and "n't" have their own parts of "don't"; "zu" and "dem" share "zum".
    void layOut(const Contraction& contraction, std::string& text)
    {
        std::string joined;
        for (int index = contraction.first; index <= contraction.last; ++index) {
            joined += m_sentence.tokens[index].form;
        }
        const bool isDivisible = joined == contraction.form;
        std::size_t begin = text.size();
        text += contraction.form;
        for (int index = contraction.first; index <= contraction.last; ++index) {
            Token& token = m_sentence.tokens[index];
            token.begin = begin;
            token.end = isDivisible ? begin + token.form.size() : text.size();
            token.spaceAfter = index == contraction.last ? contraction.spaceAfter : !isDivisible;
            begin = isDivisible ? token.end : begin;
        }
    }

    Sentence m_sentence;
    ConlluRemainder m_remainder;
    std::vector<Contraction> m_contractions;
    std::vector<std::int64_t> m_wordLines;
    std::int64_t m_line = 0;
    std::optional<Problem> m_fault;
};

class ConlluReader {
public:
    ConlluReader(TextStream& text, PassageBuilder& passages) : m_text(text), m_passages(passages) {}

    void read()
    {
        while (const std::optional<std::string_view> line = m_text.readLine()) {
            if (isBlank(*line)) {
                finishSentence();
            } else if (line->starts_with('#')) {
                finishSentence();
                addComment(*line);
            } else {
                m_lines.add(trimmed(*line), m_text.line());
            }
            if (m_text.isPaused()) {
                m_passages.deliverFinished();
            }
        }
        finishSentence();
    }

private:
    void addComment(std::string_view line)
    {
        constexpr std::string_view metadataPrefix = "meta::";
        m_comments.emplace_back(line);
        const auto [key, value] = parseComment(line);
        if (key == "newdoc" || key == "newdoc id" || key == "newdoc_id") {
            ++m_documents;
            m_heading = {.name =
                             value.empty() ? numberedName(m_text.name(), m_documents) : std::string(value)};
        } else if (key == "newpar" || key == "newpar id" || key == "newpar_id") {
            m_opensParagraph = true;
        } else if (key.starts_with(metadataPrefix) && m_heading) {
            m_heading->metadata.push_back(
                {std::string(key.substr(metadataPrefix.size())), std::string(value)});
        }
    }

    /// The document or paragraph that a faulty sentence opens is opened by the next good one.
    void finishSentence()
    {
        if (m_lines.isEmpty()) {
            return;
        }
        SentenceLines lines = std::exchange(m_lines, {});
        if (const std::optional<Problem>& fault = lines.check()) {
            m_text.reportProblem(fault->line, QObject::tr("%1; the sentence was skipped").arg(fault->cause));
            std::erase_if(m_comments, [](const std::string& comment) {
                const std::string_view key = parseComment(comment).key;
                return !key.starts_with("newdoc") && !key.starts_with("newpar") && !key.starts_with("meta::");
            });
            return;
        }
        if (m_heading) {
            m_passages.openDocument(*std::exchange(m_heading, {}));
        }
        const std::string text = lines.layOut();
        Sentence sentence = lines.take(std::exchange(m_comments, {}));
        sentence.opensParagraph = std::exchange(m_opensParagraph, false);
        m_passages.addSentence(std::move(sentence), text);
    }

    TextStream& m_text;
    PassageBuilder& m_passages;
    SentenceLines m_lines;
    std::vector<std::string> m_comments;
    /// Of the document that the next sentence opens.
    std::optional<DocumentHeading> m_heading = DocumentHeading{.name = m_text.name().toStdString()};
    std::int64_t m_documents = 0;
    bool m_opensParagraph = false;
};

} // namespace

bool looksLikeConllu(std::string_view head)
{
    bool hasComment = false;
    while (!head.empty()) {
        const std::string_view line = trimmed(takeUntil(head, '\n'));
        if (line.starts_with('#')) {
            hasComment = hasComment || line.starts_with("# sent_id") || line.starts_with("# text =");
        } else if (!line.empty()) {
            const bool opensSentence =
                line.starts_with("1\t") || line.starts_with("1-") || line.starts_with("0.1\t");
            const auto columns = std::ranges::count(line, '\t') + 1;
            return opensSentence && (hasComment || columns == ColumnCount || line.find("\t_\t_") != nowhere);
        }
    }
    return hasComment;
}

void readConllu(TextStream& text, PassageBuilder& passages)
{
    ConlluReader(text, passages).read();
}

bool hasAttribute(std::string_view misc, std::string_view attribute)
{
    while (!misc.empty()) {
        if (takeUntil(misc, '|') == attribute) {
            return true;
        }
    }
    return false;
}

} // namespace syntagma
