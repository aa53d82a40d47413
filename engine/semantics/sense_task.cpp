#include "engine/semantics/sense_task.h"

#include "engine/core/parallel.h"
#include "engine/formats/input/scanning.h"

#include <QObject>

#include <algorithm>
#include <map>

namespace syntagma::semantics {
namespace {

WordClass classOfTarget(const SenseWord& word)
{
    return word.upos == "NOUN"   ? WordClass::Noun
           : word.upos == "VERB" ? WordClass::Verb
           : word.upos == "ADJ"  ? WordClass::Adjective
                                 : WordClass::Adverb;
}

/// As the tokenizer would have split it.
void appendTokens(std::string_view form, Sentence& sentence)
{
    static const std::map<std::string_view, std::string_view> escapes = {
        {"``", "\""}, {"''", "\""}, {"-LRB-", "("}, {"-RRB-", ")"}, {"-LCB-", "{"}, {"-RCB-", "}"},
    };
    form = escapes.contains(form) ? escapes.at(form) : form;
    while (!form.empty()) {
        const std::size_t length = scanning::isLetter(form.front())
                                       ? std::min(form.find_first_of("_ -", 1), form.size() - 1)
                                       : form.size() - 1;
        const bool isLast = length + 1 == form.size();
        sentence.tokens.push_back(makeToken(form.substr(0, isLast ? form.size() : length)));
        if (!isLast && form[length] == '-') {
            sentence.tokens.back().spaceAfter = false;
            sentence.tokens.push_back(makeToken("-"));
            sentence.tokens.back().spaceAfter = false;
        }
        form.remove_prefix(length + 1);
    }
}

/// Whether the tagger's universal tag must be the word's class, and not PROPN, AUX, NUM or the like.
bool guidesTagger(const SenseWord& word)
{
    constexpr std::size_t longestFunctionWord = 4;
    return !word.upos.empty() && word.lemma.size() > longestFunctionWord && !word.form.empty() &&
           scanning::isLower(word.form.front());
}

std::vector<Reading> sensesOfTarget(const SenseTask::Target& target, const SenseLexicon& lexicon)
{
    std::vector<Reading> senses =
        lexicon.senses(QString::fromStdString(target.word.lemma).toLower().replace(' ', '_').toStdString(),
                       classOfTarget(target.word));
    for (Reading& sense : senses) {
        sense.begin = target.begin;
        sense.end = target.end;
    }
    return senses;
}

} // namespace

SenseTask::SenseTask(std::span<const SenseWord> words, Interpreter& interpreter)
{
    for (const SenseWord& word : words) {
        const int begin = sentence.size();
        appendTokens(word.form, sentence);
        if (!word.upos.empty() && sentence.size() > begin) {
            targets.push_back({word, begin, sentence.size()});
        }
        if (guidesTagger(word) && sentence.size() == begin + 1) {
            sentence.tokens.back().upos = word.upos;
        }
    }
    interpreter.tag(sentence);
}

std::vector<Reading> SenseTask::candidates(const SenseLexicon& lexicon) const
{
    std::vector<Reading> readings;
    for (const Target& target : targets) {
        if (!target.word.isName) {
            std::ranges::move(sensesOfTarget(target, lexicon), std::back_inserter(readings));
        }
    }
    return readings;
}

std::vector<Reading> SenseTask::answers(const SenseLexicon& lexicon) const
{
    std::vector<Reading> readings;
    for (const Target& target : targets) {
        for (Reading& sense : sensesOfTarget(target, lexicon)) {
            if (sense.key != target.word.key) {
                continue;
            }
            if (target.word.isName) {
                sense = {.begin = sense.begin,
                         .end = sense.end,
                         .lemma = sentence.tokens[sense.end - 1].folded,
                         .conceptId = sense.conceptId,
                         .coverage = Coverage::Name};
            }
            readings.push_back(std::move(sense));
        }
    }
    return readings;
}

const Reading* readingAt(const Interpretation& interpretation, const SenseTask::Target& target)
{
    const auto found = std::ranges::find(interpretation.readings, target.begin, &Reading::begin);
    return found == interpretation.readings.end() || found->end != target.end ? nullptr : &*found;
}

std::vector<ChosenSense> chooseSenses(std::span<const SenseText> texts, const Interpreter& interpreter,
                                      int threads, const ProblemSink& notes, Progress& progress)
{
    struct Item {
        std::span<const SenseWord> words;
        std::vector<ChosenSense> senses;
    };
    const auto choose = [own = interpreter](Item& item) mutable {
        const SenseTask task(item.words, own);
        const SearchResult result = own.interpret(task.sentence, {.given = task.candidates(own.lexicon())});
        for (const SenseTask::Target& target : task.targets) {
            const Reading* chosen = readingAt(result.interpretations.front(), target);
            const std::vector<Reading> senses = sensesOfTarget(target, own.lexicon());
            item.senses.push_back({target.word.id, senses.empty()      ? std::string()
                                                   : chosen != nullptr ? chosen->key
                                                                       : senses.front().key});
        }
    };
    const auto produce = [&](const auto& submit) {
        std::int64_t done = 0;
        for (const SenseText& text : texts) {
            for (const std::vector<SenseWord>& words : text.sentences) {
                progress.report(QObject::tr("Choosing senses"), done, std::ssize(texts));
                submit(Item{words});
            }
            ++done;
        }
    };
    std::vector<ChosenSense> senses;
    runPipeline<Item>(threads, produce, choose, [&](Item& item) {
        for (ChosenSense& sense : item.senses) {
            if (sense.key.empty()) {
                notes(
                    {.cause = QObject::tr("WordNet lacks the lemma of %1").arg(scanning::excerpt(sense.id))});
            } else {
                senses.push_back(std::move(sense));
            }
        }
    });
    return senses;
}

} // namespace syntagma::semantics
