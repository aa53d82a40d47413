// Model files. An input is a model's content before compression, which is put into a sound envelope. Some
// models have tables of a fixed size, so an input spells out long runs of one byte by their length.
#include "engine/semantics/models.h"

#include "engine/core/files.h"
#include "engine/formats/conllu.h"
#include "engine/syntax/analyzer.h"
#include "engine/syntax/dependency/parser.h"
#include "engine/syntax/model_folder.h"
#include "engine/syntax/ttp/grammar_compiler.h"
#include "engine/syntax/ttp/parser.h"
#include "engine/text/text_model_parts.h"
#include "engine/text/word_model.h"
#include "tests/fuzz/target.h"
#include "tests/support/sentences.h"

#include <QFileInfo>

namespace syntagma::fuzz {
namespace {

constexpr std::string_view runMark = "\xFFrun";
constexpr std::string_view sampleText = "We don't buy 12 Old-fashioned tapes. The geese visited cafés!";

std::string withRunsFolded(std::string_view bytes)
{
    constexpr std::size_t shortestRun = 16;
    std::string folded;
    while (!bytes.empty()) {
        const std::string_view run = bytes.substr(0, bytes.find_first_not_of(bytes.front()));
        ByteWriter length;
        length.number(run.size());
        folded +=
            run.size() < shortestRun ? std::string(run) : std::string(runMark) + run.front() + length.bytes();
        bytes.remove_prefix(run.size());
    }
    return folded;
}

std::string withRunsUnfolded(std::string_view folded)
{
    constexpr std::size_t mostBytes = 8 << 20;
    std::string bytes;
    for (std::size_t mark = 0; (mark = folded.find(runMark)) != std::string_view::npos;) {
        bytes += folded.substr(0, mark);
        folded.remove_prefix(mark + runMark.size());
        ByteReader reader(folded.substr(folded.empty() ? 0 : 1), QStringLiteral("run"));
        const std::size_t length = reader.numberBelow(mostBytes - std::min(mostBytes, bytes.size()));
        bytes.append(length, folded.front());
        ByteWriter spelled;
        spelled.number(length);
        folded.remove_prefix(1 + spelled.bytes().size());
    }
    return bytes.append(folded);
}

using Save = void (*)(const QString& path);
using Use = void (*)(const QString& path);

/// A model file, taken apart.
struct Sample {
    std::string envelope; ///< Its mark, kind and version.
    std::string content;

    explicit Sample(Save save)
    {
        const QString path = scratchFile("sample", {});
        save(path);
        const std::string bytes = readFile(path);
        envelope = bytes.substr(0, bytes.find('\n') + 1);
        ByteReader reader(std::string_view(bytes).substr(envelope.size()), path);
        ByteWriter format;
        format.text(reader.text());
        format.number(reader.number());
        envelope += format.bytes();
        content = decompress(reader.text(), path);
    }
};

template <Save save>
Parser modelParser(const char* file, Use use)
{
    const auto sample = []() -> const Sample& {
        static const Sample made(save);
        return made;
    };
    return {file, [=] { return std::vector{withRunsFolded(sample().content)}; },
            [=](std::string_view input) {
                ByteWriter frame;
                frame.text(compress(withRunsUnfolded(input), Effort::Columns));
                use(scratchFile(file, sample().envelope + frame.bytes()));
            }};
}

std::vector<Treebank> shop()
{
    Progress progress;
    return {readTreebank(
        SYNTAGMA_FIXTURES "/project/shop.conllu", [](const Problem& problem) { throw Error(problem); },
        progress)};
}

Sentence taggedSentence()
{
    return sentenceOf("We/PRP buy/VBP old/JJ tapes/NNS ./.");
}

void saveText(const QString& path)
{
    Progress progress;
    auto parts = std::make_shared<TextModel::Parts>(trainTextModel(shop(), 1, progress).parts());
    // In the place of all WordNet: no word, and one irregular form.
    ByteReader words(std::string_view("\0\1\7\5goose", 9), path);
    parts->dictionary = text::Dictionary::read(words);
    TextModel(parts).save(path);
}

void useText(const QString& path)
{
    TextAnnotator annotator(TextModel::load(path));
    std::vector<Sentence> sentences;
    annotator.split(sampleText, {.end = sampleText.size()}, SentenceBreaks::Automatic, sentences);
    for (Sentence& sentence : sentences) {
        annotator.tag(sentence);
        annotator.assignUniversalTags(sentence);
        annotator.lemmatize(sentence);
    }
}

void saveWords(const QString& path)
{
    Progress progress;
    std::vector<Treebank> treebanks = shop();
    WordModel::train(treebanks, "de", progress).save(path);
}

void useWords(const QString& path)
{
    Analyzer({.language = "de", .parser = ParserChoice::None, .modelFolder = QFileInfo(path).path()}, 1)
        .explain(sampleText);
}

void saveTtp(const QString& path)
{
    ttp::Weights weights;
    for (std::size_t slot = 0; slot < ttp::Weights::size; slot += ttp::Weights::size / 10) {
        weights.at(slot) = {ttp::Weights::unit, -ttp::Weights::unit};
    }
    weights.save(path);
}

void useTtp(const QString& path)
{
    static const ttp::Grammar grammar = ttp::loadGrammar({});
    const ttp::Weights weights = ttp::Weights::load(path);
    Sentence sentence = taggedSentence();
    ttp::Parser(grammar, weights).parse(sentence, {});
}

void saveDependency(const QString& path)
{
    using namespace dependency;
    const Embeddings embeddings({1, 2}, vectors::RoundedMatrix::of(Matrix(2, 4)));
    Model model{{{"NNS", "VBP"}, {"NOUN", "VERB"}, {"nsubj", "obj"}, {1, 2}}, embeddings, embeddings};
    for (std::size_t layer = 0; layer < layers::count; ++layer) {
        const auto [inputs, outputs] = model.labels.shapeOf(layer);
        model.network[layer] = {quantized(Matrix(inputs, outputs)), Matrix(1, outputs)};
    }
    model.save(path);
}

void useDependency(const QString& path)
{
    const dependency::Model model = dependency::Model::load(path);
    Sentence sentence = taggedSentence();
    dependency::Parser(model).parse(std::array{&sentence});
}

void saveAttachments(const QString& path)
{
    constexpr std::size_t size = std::size_t{1} << semantics::AttachmentModel::bits;
    semantics::AttachmentModel{
        {"nsubj", "obj"}, std::vector<std::int8_t>(size), std::vector<std::int8_t>(size + 2)}
        .save(path);
}

void useAttachments(const QString& path)
{
    const auto model = semantics::AttachmentModel::load(path);
    const Sentence sentence = taggedSentence();
    const semantics::Words words(sentence);
    semantics::Attachments attachments(model, words);
    attachments.link(1, 0, model.findLink("obj"));
    attachments.likeliestLink(1, 0);
}

void saveSenses(const QString& path)
{
    semantics::Tally tally;
    const std::array<std::string, 2> verbs = {"buy", "get"};
    const std::array<std::string, 2> nouns = {"tape", "thing"};
    const std::vector<Id> heads = tally.addChain(verbs);
    tally.addPair("obj", heads, tally.addChain(nouns));
    semantics::saveCounts(std::move(tally).finish(semantics::Tally::Thinning::None), path);
}

void useSenses(const QString& path)
{
    const semantics::Counts counts = semantics::loadCounts(path);
    for (const char* head : {"buy", "get", "tape", "thing", "obj"}) {
        std::ignore = counts.count(head);
        std::ignore = counts.countIn(counts.row(counts.find("obj"), counts.find(head)), counts.find("tape"));
    }
}

Parser envelopeParser()
{
    const auto seeds = [] {
        const QString path = scratchFile("sample", {});
        saveSenses(path);
        return std::vector{readFile(path)};
    };
    return {"envelope", seeds, [](std::string_view input) {
                useSenses(scratchFile("envelope", input));
            }};
}

} // namespace

const char* const family = "models";

std::vector<Parser> parsers()
{
    return {
        modelParser<saveText>(textModelFile, useText),
        modelParser<saveWords>(wordModelFile, useWords),
        modelParser<saveTtp>(ttpModelFile, useTtp),
        modelParser<saveDependency>(dependencyModelFile, useDependency),
        modelParser<saveAttachments>(semantics::attachmentModelFile, useAttachments),
        modelParser<saveSenses>(semantics::senseModelFile, useSenses),
        envelopeParser(),
    };
}

} // namespace syntagma::fuzz
