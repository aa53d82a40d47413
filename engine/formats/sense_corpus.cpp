#include "engine/formats/sense_corpus.h"

#include "engine/formats/documents/markup.h"
#include "engine/formats/input/input_files.h"
#include "engine/formats/input/scanning.h"
#include "engine/formats/input/text_file.h"

#include <QObject>
#include <QXmlStreamReader>

#include <algorithm>
#include <array>

namespace syntagma {
namespace {

/// By the digit that opens the part of a sense key after its "%", from 1.
constexpr std::array<std::string_view, 5> classesOfKeys = {"NOUN", "VERB", "ADJ", "ADV", "ADJ"};

/// Of a tag whose values may lack their quotes.
std::string_view semcorAttribute(std::string_view tag, std::string_view name)
{
    const std::size_t found = tag.find(' ' + std::string(name) + '=');
    if (found == scanning::nowhere) {
        return {};
    }
    tag.remove_prefix(found + name.size() + 2);
    return tag.starts_with('"') ? tag.substr(1, tag.find('"', 1) - 1) : tag.substr(0, tag.find(' '));
}

SenseWord semcorWord(std::string_view line)
{
    const std::string_view tag = scanning::takeUntil(line, '>');
    SenseWord word{.form = decodeEntities(line.substr(0, line.rfind("</")))};
    std::string_view senses = semcorAttribute(tag, "lexsn");
    // Where a word was given two senses, the first counts.
    const std::string_view sense = scanning::takeUntil(senses, ';');
    if (!sense.empty() && sense.front() >= '1' && sense.front() <= '5' &&
        semcorAttribute(tag, "wnsn") != "0") {
        word.lemma = semcorAttribute(tag, "lemma");
        word.upos = classesOfKeys[sense.front() - '1'];
        word.key = word.lemma + '%' + std::string(sense);
        word.isName = !semcorAttribute(tag, "pn").empty() && !semcorAttribute(tag, "rdf").empty();
    }
    return word;
}

SenseText semcorText(std::string_view rest, const QString& file, const ProblemSink& problems)
{
    SenseText text{.name = file.section('/', -1)};
    for (std::int64_t number = 1; !rest.empty(); ++number) {
        std::string_view line = scanning::takeUntil(rest, '\n');
        line = scanning::trimmed(line.substr(0, line.find('\r')));
        if (line.starts_with("<s ") || line == "<s>") {
            text.sentences.emplace_back();
        } else if (!line.starts_with("<wf") && !line.starts_with("<punc")) {
            continue;
        } else if (text.sentences.empty() || line.find("</") == scanning::nowhere) {
            problems({file, number, QObject::tr("a word must stand in a sentence, and end on its line")});
        } else {
            text.sentences.back().push_back(semcorWord(line));
        }
    }
    return text;
}

SenseWord taskWord(QXmlStreamReader& xml, const QString& path)
{
    SenseWord word;
    if (xml.name() == u"instance") {
        const auto attribute = [&xml](const char* name) {
            return xml.attributes().value(name).toString().toStdString();
        };
        word = {.lemma = attribute("lemma"), .upos = attribute("pos"), .id = attribute("id")};
        if (word.id.empty() || word.lemma.empty() || std::ranges::count(classesOfKeys, word.upos) == 0) {
            throw Error(path, xml.lineNumber(),
                        QObject::tr("an instance needs an id, a lemma, and a pos of NOUN, VERB, ADJ or ADV"));
        }
    }
    word.form = xml.readElementText().simplified().toStdString();
    if (word.form.empty()) {
        word.form = word.lemma;
    }
    return word;
}

} // namespace

std::vector<SenseText> readSemcor(const QString& path, const ProblemSink& problems, Progress& progress)
{
    std::vector<SenseText> texts;
    const auto read = [&](ByteSource& source) {
        progress.check();
        constexpr std::size_t opening = 200;
        if (source.peek(opening).substr(0, opening).find("<contextfile") != scanning::nowhere) {
            texts.push_back(semcorText(source.take(), source.name(), problems));
        }
    };
    for (const InputFile& file : listInputs({path}, progress)) {
        unpack(file, [&progress](std::size_t) { progress.check(); }, {read, problems});
    }
    if (texts.empty()) {
        throw Error(path, QObject::tr("there is no tag file of SemCor, which opens with <contextfile>"));
    }
    std::ranges::stable_sort(texts, {}, &SenseText::name);
    return texts;
}

std::vector<SenseText> readAllWordsTask(const QString& path)
{
    QXmlStreamReader xml(QString::fromStdString(readTextFile(path)));
    std::vector<SenseText> texts;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement) {
            continue;
        }
        if (xml.name() == u"text" || (xml.name() == u"sentence" && texts.empty())) {
            texts.push_back({.name = xml.attributes().value("id").toString()});
        }
        if (xml.name() == u"sentence") {
            texts.back().sentences.emplace_back();
        } else if (xml.name() == u"wf" || xml.name() == u"instance") {
            if (texts.empty() || texts.back().sentences.empty()) {
                throw Error(path, xml.lineNumber(), QObject::tr("a word must stand in a <sentence>"));
            }
            texts.back().sentences.back().push_back(taskWord(xml, path));
        }
    }
    if (xml.hasError()) {
        throw Error(path, xml.lineNumber(), QObject::tr("faulty XML: %1").arg(xml.errorString()));
    }
    if (texts.empty()) {
        throw Error(path, QObject::tr("there is no <sentence> of an all-words task"));
    }
    return texts;
}

} // namespace syntagma
