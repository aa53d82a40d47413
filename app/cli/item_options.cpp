#include "app/cli/item_options.h"

#include <QObject>

namespace syntagma::cli {
namespace {

constexpr auto itemAttributeNames = std::to_array<Named<ItemAttribute>>({
    {"word", ItemAttribute::Word},
    {"lemma", ItemAttribute::Lemma},
    {"tag", ItemAttribute::Tag},
    {"upos", ItemAttribute::Upos},
});

} // namespace

ItemFilter ItemArguments::filter(const QString& language, int defaultMinCount, const ProblemSink& notes) const
{
    ItemFilter made{.pattern = pattern, .minCount = minCount.value_or(defaultMinCount)};
    for (const QString& path : {stopFile, dropsStopWords ? generalStopList(language) : QString()}) {
        if (!path.isEmpty()) {
            const TextSet words = readStopList(path, notes);
            made.stopList.insert(words.begin(), words.end());
        }
    }
    return made;
}

void declareItemOptions(Usage& usage, ItemArguments& given)
{
    const QStringList classes = {"any", "ADJ",  "ADP",  "ADV",   "AUX",   "CCONJ", "DET", "INTJ", "NOUN",
                                 "NUM", "PART", "PRON", "PROPN", "PUNCT", "SCONJ", "SYM", "VERB", "X"};
    usage.choice("--attribute", itemAttributeNames, given.kind.attribute, QObject::tr("What is counted"));
    usage.number(
        "--ngram", "N", {.highest = ItemKind::longest}, [&given](int length) { given.kind.length = length; },
        QObject::tr("Count runs of N tokens within a sentence"));
    usage.choice(
        "--class", classes, classes.front(),
        [&given](const QString& name) { given.kind.wordClass = name == "any" ? QString() : name; },
        QObject::tr("Only tokens with this universal tag"));
    usage.text("--match", "REGEX", given.pattern,
               QObject::tr("Only items in which this is found, in any case"));
    usage.number(
        "--min-count", "N", {}, [&given](int count) { given.minCount = count; },
        QObject::tr("Leave out rarer items"));
    usage.flag("--no-stop-words", given.dropsStopWords,
               QObject::tr("Leave out items that begin or end with a function word"));
    usage.text("--stop-list", "FILE", given.stopFile,
               QObject::tr("The same for the words of a file, one a line"));
}

} // namespace syntagma::cli
