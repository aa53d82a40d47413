#include "app/cli/commands.h"
#include "app/cli/item_options.h"
#include "engine/project/corpus_name.h"
#include "engine/project/keyword_reference.h"

#include <cmath>

namespace syntagma::cli {
namespace {

constexpr auto keynessNames = std::to_array<Named<KeynessMeasure>>({
    {"log-likelihood", KeynessMeasure::LogLikelihood},
    {"log-ratio", KeynessMeasure::LogRatio},
    {"simple-maths", KeynessMeasure::SimpleMaths},
});

struct KeywordsArguments {
    QString project;
    CorpusName reference;
    bool againstRest = false;
    QString listFile;
    ItemArguments items;
    KeywordOptions options;
    QString smoothing = "1";
};

KeywordReference givenReference(const KeywordsArguments& given, const QString& corpus)
{
    using Kind = KeywordReference::Kind;
    std::vector<KeywordReference> named;
    if (!given.reference.joined().isEmpty()) {
        CorpusName name = given.reference;
        if (name.corpus.isEmpty()) {
            name.corpus = CorpusName::split(corpus).corpus;
        }
        named.push_back({Kind::Corpus, name.joined()});
    }
    if (given.againstRest) {
        named.push_back({Kind::Rest});
    }
    if (!given.listFile.isEmpty()) {
        named.push_back({Kind::List, given.listFile});
    }
    if (named.size() > 1) {
        throw UsageError(
            QObject::tr("give one reference: a corpus or subcorpus, --rest, or --reference-list"));
    }
    return named.empty() ? KeywordReference() : named.front();
}

/// Where a project has two corpora and one is the reference, the other needs no naming.
QString focusName(Project& project, const QString& given, const KeywordReference& reference)
{
    const std::vector<CorpusInfo> corpora = project.corpora();
    if (given.isEmpty() && corpora.size() == 2 && reference.kind == KeywordReference::Kind::Corpus) {
        return corpora[corpora.front().name == CorpusName::split(reference.name).corpus ? 1 : 0].name;
    }
    return given;
}

void printKeywords(const KeywordsArguments& given, Console& console)
{
    const KeywordReference reference = givenReference(given, console.options.corpus);
    KeywordOptions options = given.options;
    options.smoothing = given.smoothing.toDouble();
    if (!std::isfinite(options.smoothing) || options.smoothing <= 0) {
        throw UsageError(QObject::tr("--smoothing takes a number above 0, not \"%1\"").arg(given.smoothing));
    }
    Project project(given.project);
    const QString corpus = focusName(project, console.options.corpus, reference);
    options.kind = given.items.kind;
    // N-grams that occur once are too many to hold, and say nothing.
    options.filter = given.items.filter(project.info(CorpusName::split(corpus).corpus).language,
                                        options.kind.length > 1 ? 2 : 1, console.notes());
    options.limit = console.options.limit;
    options.threads = console.options.threads;
    console.print(keywordColumns(options.kind), [&](const std::function<void(Row)>& rows) {
        listKeywords(
            project, corpus, reference, options,
            [&rows](Row row, const QStringList&) { rows(std::move(row)); }, console.progress());
    });
}

} // namespace

Action declareKeywords(Usage& usage)
{
    const auto given = std::make_shared<KeywordsArguments>();
    usage.argument("PROJECT", given->project, QObject::tr("The project file"));
    usage.choice("--measure", keynessNames, given->options.measure,
                 QObject::tr("The score that ranks the list"));
    usage.text("--smoothing", "N", given->smoothing,
               QObject::tr("What simple maths adds to both frequencies per million (default: 1)"));
    usage.flag("--negative", given->options.isNegative,
               QObject::tr("List what is rarer than in the reference"));
    declareItemOptions(usage, given->items);
    usage.group(QObject::tr("The reference (default: the general list of the language)"));
    usage.text("--reference", "CORPUS", given->reference.corpus, QObject::tr("A corpus of the project"));
    usage.text("--reference-subcorpus", "NAME", given->reference.subcorpus,
               QObject::tr("A subcorpus of that corpus, or else of the same one"));
    usage.flag("--rest", given->againstRest, QObject::tr("The documents outside --subcorpus"));
    usage.text("--reference-list", "FILE", given->listFile,
               QObject::tr("Words and counts, as the command reference prints them"));
    return [given](Console& console) {
        printKeywords(*given, console);
    };
}

} // namespace syntagma::cli
