#include "engine/formats/conllu.h"

#include "engine/formats/documents/conllu_reader.h"
#include "engine/formats/input/scanning.h"
#include "engine/formats/reading.h"

#include <QObject>

#include <algorithm>

namespace syntagma {
namespace {

constexpr std::string_view skippedAttribute = "Skipped=Yes";

void appendColumn(std::string& out, std::string_view value)
{
    out += '\t';
    out += value.empty() ? "_" : value;
}

void appendWord(std::string& out, int index, const Token& token, const ConlluRemainder::Columns& rest)
{
    out += std::to_string(index + 1);
    appendColumn(out, token.form);
    appendColumn(out, token.lemma);
    appendColumn(out, token.upos);
    appendColumn(out, token.xpos);
    appendColumn(out, rest.features);
    appendColumn(out, token.head == noHead ? std::string() : std::to_string(token.head + 1));
    appendColumn(out, token.relation);
    appendColumn(out, rest.enhanced);
    if (token.skipped && !hasAttribute(rest.misc, skippedAttribute)) {
        appendColumn(out, skippedAttribute);
        out += rest.misc.empty() ? "" : "|";
        out += rest.misc;
    } else {
        appendColumn(out, rest.misc);
    }
    out += '\n';
}

void appendComment(std::string& out, std::string_view key, std::string_view value)
{
    out.append("# ").append(key).append(" = ").append(value) += '\n';
}

void appendImported(std::string& out, const Sentence& sentence)
{
    const ConlluRemainder& remainder = *sentence.conllu;
    for (const std::string& comment : remainder.comments) {
        out.append(comment) += '\n';
    }
    auto line = remainder.lines.begin();
    for (int index = 0; index <= sentence.size(); ++index) {
        for (; line != remainder.lines.end() && line->beforeToken == index; ++line) {
            out.append(line->text) += '\n';
        }
        if (index < sentence.size()) {
            appendWord(out, index, sentence.tokens[index], remainder.columns.at(index));
        }
    }
}

/// With each contraction as it was written, and not as its parts.
std::string writtenText(const Sentence& sentence)
{
    Sentence written{sentence.tokens};
    for (std::size_t left = sentence.conllu->lines.size(); left > 0; --left) {
        const ConlluRemainder::Line& line = sentence.conllu->lines[left - 1];
        const std::vector<std::string_view> columns = scanning::split(line.text, '\t');
        const int last = scanning::numberIn(columns[0].substr(columns[0].find('-') + 1)).value_or(0);
        if (columns.size() > 1 && last > line.beforeToken && last <= written.size()) {
            written.tokens[last - 1].form = columns[1];
            written.tokens.erase(written.tokens.begin() + line.beforeToken,
                                 written.tokens.begin() + last - 1);
        }
    }
    return written.text();
}

void appendOwn(std::string& out, const Sentence& sentence, const ConlluLabels& labels)
{
    if (labels.opensDocument != nullptr) {
        appendComment(out, "newdoc id", scanning::oneLine(labels.opensDocument->name));
        for (const MetadataField& field : labels.opensDocument->metadata) {
            appendComment(out, "meta::" + scanning::oneLine(field.name), scanning::oneLine(field.value));
        }
    }
    if (sentence.opensParagraph) {
        out += "# newpar\n";
    }
    if (!labels.sentenceId.empty()) {
        appendComment(out, "sent_id", labels.sentenceId);
    }
    appendComment(out, "text", sentence.conllu ? writtenText(sentence) : sentence.text());
    if (sentence.conllu) {
        appendImported(out, sentence);
        return;
    }
    const ConlluRemainder::Columns spaced;
    const ConlluRemainder::Columns unspaced{.misc = "SpaceAfter=No"};
    for (int index = 0; index < sentence.size(); ++index) {
        const Token& token = sentence.tokens[index];
        appendWord(out, index, token, token.spaceAfter ? spaced : unspaced);
    }
}

} // namespace

std::vector<Sentence> readTreebank(const QString& path, const ProblemSink& problems, Progress& progress)
{
    std::vector<Sentence> sentences;
    std::vector<Problem> faults;
    const ReadSinks sinks{
        .passages =
            [&](Passage&& passage) { std::ranges::move(passage.sentences, std::back_inserter(sentences)); },
        .problems =
            [&](const Problem& problem) {
                faults.push_back(problem);
            }};
    readInputs({path}, {.format = Format::Conllu}, sinks, progress);
    if (sentences.empty()) {
        throw faults.empty() ? Error(path, QObject::tr("holds no sentences")) : Error(faults.front());
    }
    std::ranges::for_each(faults, problems);
    return sentences;
}

void appendConllu(std::string& out, const Sentence& sentence, const ConlluLabels& labels)
{
    // Our own sentences have a remainder only for the ranges of their contractions.
    const bool isOwn =
        !sentence.conllu || (sentence.analysis == Analysis::Dependency && sentence.conllu->comments.empty() &&
                             !sentence.conllu->lines.empty());
    if (!isOwn) {
        appendImported(out, sentence);
    } else {
        appendOwn(out, sentence, labels);
    }
    out += '\n';
}

void ConlluWriter::append(std::string& out, const Passage& passage)
{
    if (passage.heading) {
        m_heading = passage.heading;
    }
    for (const Sentence& sentence : passage.sentences) {
        const std::string id = std::to_string(++m_sentenceCount);
        appendConllu(out, sentence, {.opensDocument = m_heading ? &*m_heading : nullptr, .sentenceId = id});
        m_heading.reset();
    }
}

} // namespace syntagma
