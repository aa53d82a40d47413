// The readers of documents, tables and lists. The members of a zip package are mutated unpacked. Of a PDF it
// is the words on its pages, since Poppler reads the file itself, in a process of its own.
#include "engine/core/files.h"
#include "engine/formats/documents/pdf/flow.h"
#include "engine/formats/documents/pdf/furniture.h"
#include "engine/formats/documents/pdf/hyphens.h"
#include "engine/formats/input/scanning.h"
#include "engine/formats/lists/bilingual_list.h"
#include "engine/formats/lists/judgments.h"
#include "engine/formats/lists/lemma_list.h"
#include "engine/formats/lists/term_list_reader.h"
#include "engine/formats/lists/topics.h"
#include "engine/formats/lists/word_list.h"
#include "engine/formats/reading.h"
#include "engine/formats/sense_corpus.h"
#include "tests/fuzz/target.h"

#include <QDir>

#include <archive.h>
#include <archive_entry.h>

#include <sstream>

namespace syntagma::fuzz {
namespace {

void refuse(const Problem& problem)
{
    throw Error(problem);
}

/// Reading goes on after a problem, as in an import. Only then is the first one raised.
void withProblemsRaisedLast(const std::function<void(const ProblemSink&)>& read)
{
    std::optional<Problem> first;
    read([&first](const Problem& problem) { first = first.value_or(problem); });
    if (first) {
        refuse(*first);
    }
}

/// What the rest of the engine relies on.
void checkPassage(const Passage& passage)
{
    bool isSound = std::ranges::all_of(passage.sections, [&](const Section& section) {
        return section.begin <= section.end && section.end <= passage.text.size();
    });
    for (const Sentence& sentence : passage.sentences) {
        for (const Token& token : sentence.tokens) {
            isSound = isSound && token.begin <= token.end && token.end <= passage.text.size() &&
                      token.head >= noHead && token.head < sentence.size();
        }
    }
    if (!isSound) {
        throw std::logic_error("a passage points outside itself");
    }
}

void readDocuments(const QStringList& paths)
{
    withProblemsRaisedLast([&](const ProblemSink& problems) {
        Progress progress;
        readInputs(paths, {}, {.passages = checkPassage, .problems = problems}, progress);
    });
}

/// Each piece is a member's name, a line break and its content.
std::string zipOf(std::string_view input)
{
    std::string bytes;
    const auto append = [](archive* /*zip*/, void* target, const void* data, std::size_t size) {
        static_cast<std::string*>(target)->append(static_cast<const char*>(data), size);
        return static_cast<la_ssize_t>(size);
    };
    archive* zip = archive_write_new();
    archive_write_set_format_zip(zip);
    archive_write_zip_set_compression_store(zip);
    archive_write_set_bytes_in_last_block(zip, 1);
    archive_write_open(zip, &bytes, nullptr, append, nullptr);
    for (std::string_view member : splitPieces(input)) {
        archive_entry* entry = archive_entry_new();
        archive_entry_set_pathname(entry, std::string(scanning::takeUntil(member, '\n')).c_str());
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_entry_set_size(entry, std::ssize(member));
        if (*archive_entry_pathname(entry) != '\0' && archive_write_header(zip, entry) == ARCHIVE_OK) {
            archive_write_data(zip, member.data(), member.size());
        }
        archive_entry_free(entry);
    }
    archive_write_free(zip);
    return bytes;
}

/// A line is "page", or a word: its left, middle, width, font size, style and text.
void layOutPages(std::string_view input)
{
    std::vector<pdf::Page> pages;
    for (const std::string_view line : scanning::split(input, '\n')) {
        std::istringstream fields(scanning::toQString(line).toStdString());
        std::array<short, 5> numbers{};
        std::string text;
        for (short& number : numbers) {
            fields >> number;
        }
        const auto [left, middle, width, size, style] = numbers;
        if (line == "page") {
            pages.push_back({.width = 600, .height = 800});
        } else if (fields >> text && !pages.empty()) {
            pages.back().addWord({text, 1.0 * left, 1.0 * left + width, 1.0 * middle,
                                  std::max(1.0, 1.0 * size), 0, (style & 1) != 0, (style & 2) != 0});
        }
    }
    pdf::removeFurniture(pages);
    const std::vector<pdf::LinedParagraph> paragraphs = pdf::paragraphsOf(std::move(pages));
    const pdf::LineJoiner joiner(paragraphs);
    for (const pdf::LinedParagraph& paragraph : paragraphs) {
        std::ignore = joiner.join(paragraph.lines);
    }
}

using Read = std::function<void(const QString& path, const ProblemSink& problems, Progress& progress)>;

/// Its seed is the fixture of that name, and the input is read under that name too.
Parser fileParser(const QString& fixture, const std::function<void(const QString&, std::string_view)>& run)
{
    const QString name = QFileInfo(fixture).fileName();
    return {name.toStdString(), [=] { return std::vector{readFile(SYNTAGMA_FIXTURES "/" + fixture)}; },
            [=](std::string_view input) {
                run(name, input);
            }};
}

Parser listParser(const QString& fixture, const Read& read)
{
    return fileParser(fixture, [read](const QString& name, std::string_view input) {
        Progress progress;
        withProblemsRaisedLast(
            [&](const ProblemSink& problems) { read(scratchFile(name, input), problems, progress); });
    });
}

void readDocument(const QString& name, std::string_view input)
{
    if (name.endsWith(".members")) {
        readDocuments({scratchFile(name.section('.', 0, -2), zipOf(input))});
    } else if (name.endsWith(".dict")) {
        const std::vector<std::string_view> pieces = splitPieces(input);
        readDocuments(
            {scratchFile(name, pieces.front()), scratchFile(name.chopped(4) + "index", pieces.back())});
    } else if (name.endsWith(".words")) {
        layOutPages(input);
    } else {
        readDocuments({scratchFile(name, input)});
    }
}

void readTerms(const QString& path, const ProblemSink& /*problems*/, Progress& progress)
{
    readTermList(path, {}, progress);
}

} // namespace

const char* const family = "readers";

std::vector<Parser> parsers()
{
    std::vector<Parser> all = {
        fileParser("project/shop.conllu", readDocument),
        listParser("term-lists/2008.tbx", readTerms),
        listParser("term-lists/2019.tbx", readTerms),
        listParser("term-lists/skos.rdf", readTerms),
        listParser("seeds/lists/terms.csv", readTerms),
        listParser(
            "seeds/lists/dictionary.txt",
            [](auto& path, auto& problems, auto& progress) { readBilingualList(path, problems, progress); }),
        listParser(
            "seeds/lists/lemmas.txt",
            [](auto& path, auto& problems, auto& progress) { LemmaList::read(path, problems, progress); }),
        listParser("seeds/lists/topics.txt",
                   [](auto& path, auto& problems, auto& /*progress*/) { readTopics(path, problems); }),
        listParser("seeds/lists/judgments.txt",
                   [](auto& path, auto& /*problems*/, auto& /*progress*/) { readJudgments(path); }),
        listParser("seeds/lists/words.txt",
                   [](auto& path, auto& /*problems*/, auto& /*progress*/) { readWordList(path); }),
        listParser("seeds/lists/br-a01",
                   [](auto& path, auto& problems, auto& progress) { readSemcor(path, problems, progress); }),
        listParser("seeds/lists/task.xml",
                   [](auto& path, auto& /*problems*/, auto& /*progress*/) { readAllWordsTask(path); }),
    };
    for (const QString& name : QDir(SYNTAGMA_FIXTURES "/seeds/documents").entryList(QDir::Files)) {
        all.push_back(fileParser("seeds/documents/" + name, readDocument));
    }
    return all;
}

} // namespace syntagma::fuzz
