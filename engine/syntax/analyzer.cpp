#include "engine/syntax/analyzer.h"

#include "engine/syntax/analysis_models.h"
#include "engine/syntax/commands.h"
#include "engine/syntax/dependency/parser.h"
#include "engine/syntax/pair_extraction.h"
#include "engine/syntax/regularizer.h"
#include "engine/syntax/ttp/conventions.h"
#include "engine/syntax/ttp/parser.h"
#include "engine/text/form_lemmatizer.h"
#include "engine/text/unicode_splitter.h"

#include <algorithm>

namespace syntagma {
namespace {

bool lacks(const Sentence& sentence, std::string Token::*field)
{
    return std::ranges::all_of(sentence.tokens,
                               [field](const Token& token) { return (token.*field).empty(); });
}

/// A treebank's sentence is left alone, gaps and all, unless it lacks the classes that pairs go by.
bool isComplete(const Sentence& sentence)
{
    return sentence.analysis == Analysis::Imported && !lacks(sentence, &Token::upos);
}

bool needsTree(const Sentence& sentence)
{
    return sentence.runningText && sentence.analysis != Analysis::Imported;
}

} // namespace

void forgetAnalysis(Sentence& sentence, bool keepTags)
{
    if (sentence.analysis == Analysis::Imported) {
        return;
    }
    sentence.analysis = Analysis::None;
    for (Token& token : sentence.tokens) {
        token.head = noHead;
        token.relation.clear();
        token.skipped = false;
        if (!keepTags) {
            token.xpos.clear();
            token.rivalXpos.clear();
            token.upos.clear();
            token.lemma.clear();
        }
    }
}

struct Analyzer::Stages {
    Stages(AnalysisOptions chosen, std::shared_ptr<const AnalysisModels> loaded)
        : options(std::move(chosen)), models(std::move(loaded)), normalForms(models->normalForms)
    {
        if (models->english) {
            english.emplace(*models->english);
        } else if (models->otherLanguage) {
            otherTagger.emplace(models->otherLanguage->tagger, noDictionary);
        } else {
            formLemmatizer.emplace(options.language, models->lemmas ? &*models->lemmas : nullptr);
        }
        if (!english) {
            otherSplitter.emplace(options.language);
        }
        if (models->ttp) {
            ttp.emplace(models->ttp->grammar, models->ttp->weights);
        }
        if (models->dependency) {
            network.emplace(*models->dependency);
        }
    }

    void split(std::string_view text, Section section, std::vector<Sentence>& out)
    {
        const std::size_t first = out.size();
        if (english) {
            english->split(text, section, options.sentenceBreaks, out);
        } else {
            otherSplitter->split(text, section, options.sentenceBreaks, out);
        }
        for (Sentence& sentence : std::span(out).subspan(first)) {
            if (models->otherLanguage && network && sentence.runningText) {
                models->otherLanguage->splitContractions(sentence);
            }
        }
    }

    /// Returns TTP's steps.
    std::int64_t annotate(std::span<Sentence> sentences, std::optional<Phrase>* phrase)
    {
        std::int64_t steps = 0;
        std::vector<Sentence*> waiting; // For the network, which is faster on many at a time.
        for (Sentence& sentence : sentences) {
            if (isComplete(sentence)) {
                continue;
            }
            tag(sentence);
            if (needsTree(sentence) && otherParser) {
                otherParser(sentence);
            } else if (needsTree(sentence) && network) {
                waiting.push_back(&sentence);
                continue;
            } else if (needsTree(sentence) && ttp) {
                steps +=
                    ttp->parse(sentence, options.budget, phrase == nullptr ? nullptr : &phrase->emplace());
                ttp::assignTagsOfFunctionWords(sentence);
            }
            complete(sentence);
        }
        if (network) {
            network->parse(waiting);
        }
        for (Sentence* sentence : waiting) {
            followCommandTag(*sentence);
            complete(*sentence);
        }
        return steps;
    }

    void tag(Sentence& sentence)
    {
        if (otherTagger) {
            otherTagger->tag(sentence);
        } else if (english) {
            const bool isRaw = lacks(sentence, &Token::xpos) && lacks(sentence, &Token::upos);
            english->tag(sentence);
            if (isRaw && sentence.runningText) {
                retagBareCommand(sentence, models->commandVerbs);
            }
        }
    }

    /// Fills the universal tags and lemmas that are still empty.
    void complete(Sentence& sentence)
    {
        if (formLemmatizer) {
            formLemmatizer->lemmatize(sentence);
            return;
        }
        const bool followsList = models->lemmas && lacks(sentence, &Token::lemma);
        if (english) {
            english->assignUniversalTags(sentence);
            english->lemmatize(sentence);
        } else {
            models->otherLanguage->complete(sentence);
        }
        for (std::size_t token = 0; followsList && token < sentence.tokens.size(); ++token) {
            applyLemmaList(sentence.tokens[token], *models->lemmas);
        }
    }

    AnalysisOptions options;
    std::shared_ptr<const AnalysisModels> models;
    NormalForms normalForms;
    // One of these three.
    std::optional<TextAnnotator> english;
    std::optional<text::Tagger> otherTagger;
    std::optional<FormLemmatizer> formLemmatizer;
    text::Dictionary noDictionary;
    std::optional<UnicodeSplitter> otherSplitter;
    std::optional<ttp::Parser> ttp;
    std::optional<dependency::Parser> network;
    std::function<void(Sentence&)> otherParser;
};

Analyzer::Analyzer(const AnalysisOptions& options, int threads)
    : m_stages(std::make_unique<Stages>(options, std::make_shared<AnalysisModels>(options, threads)))
{
}

Analyzer::Analyzer(const Analyzer& other)
    : m_stages(std::make_unique<Stages>(other.m_stages->options, other.m_stages->models))
{
    setParser(other.m_stages->otherParser);
}

Analyzer::~Analyzer() = default;

QStringList Analyzer::warnings() const
{
    return m_stages->models->warnings;
}

const std::vector<Problem>& Analyzer::problems() const
{
    return m_stages->models->problems;
}

bool Analyzer::tags() const
{
    return !m_stages->formLemmatizer;
}

bool Analyzer::parses() const
{
    return m_stages->ttp || m_stages->network || m_stages->otherParser;
}

void Analyzer::setBudget(const ttp::Budget& budget)
{
    m_stages->options.budget = budget;
}

void Analyzer::setParser(std::function<void(Sentence&)> parser)
{
    m_stages->otherParser = std::move(parser);
}

void Analyzer::annotate(Passage& passage)
{
    for (const Section& section : std::exchange(passage.sections, {})) {
        m_stages->split(passage.text, section, passage.sentences);
    }
    m_stages->annotate(passage.sentences, nullptr);
}

void Analyzer::followTag(Sentence& sentence, int token)
{
    if (!tags()) {
        return;
    }
    Sentence copy = sentence;
    Token& word = copy.tokens[token];
    word.upos.clear();
    word.lemma.clear();
    m_stages->complete(copy);
    if (!word.upos.empty()) {
        sentence.tokens[token] = std::move(word);
    }
}

Structure Analyzer::regularize(const Sentence& sentence)
{
    return syntagma::regularize(sentence, m_stages->normalForms);
}

std::vector<Pair> Analyzer::pairs(const Sentence& sentence)
{
    if (!sentence.hasTree()) {
        return {};
    }
    return extractPairs(regularize(sentence), sentence, m_stages->models->excluded);
}

std::vector<ExplainedSentence> Analyzer::explain(std::string_view text)
{
    std::vector<Sentence> sentences;
    m_stages->split(text, {.end = static_cast<std::uint32_t>(text.size())}, sentences);
    std::vector<ExplainedSentence> explained;
    for (Sentence& sentence : sentences) {
        explained.push_back(explain(std::move(sentence), false));
    }
    return explained;
}

ExplainedSentence Analyzer::explain(Sentence sentence, bool keepTags)
{
    if (parses()) {
        forgetAnalysis(sentence, keepTags);
    }
    ExplainedSentence explained;
    explained.steps = static_cast<int>(m_stages->annotate({&sentence, 1}, &explained.phrase));
    if (sentence.hasTree()) {
        explained.structure = regularize(sentence);
        explained.pairs = extractPairs(*explained.structure, sentence, m_stages->models->excluded);
    }
    explained.sentence = std::move(sentence);
    return explained;
}

} // namespace syntagma
