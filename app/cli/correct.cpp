#include "app/cli/commands.h"
#include "app/cli/interruption.h"
#include "engine/project/corrections.h"

namespace syntagma::cli {
namespace {

struct CorrectArguments {
    QString project;
    int sentence = 0; ///< From 1, as is the token.
    int token = 0;
    std::array<QString, tokenFieldNames.size()> values;
    bool resets = false;
};

void correct(const CorrectArguments& given, Console& console)
{
    const bool changes = !std::ranges::all_of(given.values, &QString::isEmpty);
    if (changes != (given.token > 0) || (changes || given.resets) != (given.sentence > 0) ||
        (changes && given.resets)) {
        throw UsageError(
            QObject::tr("give --sentence and --token with a new value, or --sentence with --reset, or "
                        "none of them to list the corrections"));
    }
    Project project(given.project);
    const QString& corpus = console.options.corpus;
    if (given.sentence > 0) {
        const std::int64_t number = given.sentence - 1;
        Sentence sentence = project.corpus(corpus)->sentence(number).sentence;
        AnalysisOptions options = project.analysisOptions(corpus, number);
        options.parser = ParserChoice::None;
        Analyzer analyzer(options, console.options.threads);
        std::vector<Correction> corrections =
            given.resets ? std::vector<Correction>() : correctionsOf(project, corpus, number);
        for (std::size_t field = 0; field < given.values.size(); ++field) {
            if (!given.values[field].isEmpty()) {
                const Correction change{given.token - 1, static_cast<TokenField>(field),
                                        given.values[field].toStdString()};
                const std::vector<Correction> all = withChange(sentence, corrections, change, analyzer);
                takeBack(sentence, corrections);
                corrections = applyCorrections(sentence, all);
            }
        }
        cancelOnSignals(console.progress());
        storeCorrections(given.project, corpus, number, corrections, analyzer, console.progress());
    }
    Table table = correctionTable(project, corpus, console.progress());
    if (given.sentence > 0) {
        std::erase_if(table.rows,
                      [&given](const Row& row) { return row.front() != Cell(std::int64_t{given.sentence}); });
    }
    console.print(std::move(table));
}

} // namespace

Action declareCorrect(Usage& usage)
{
    const auto given = std::make_shared<CorrectArguments>();
    usage.argument("PROJECT", given->project, QObject::tr("The project file"));
    usage.number(
        "--sentence", "N", {}, [given](int number) { given->sentence = number; },
        QObject::tr("Its place in the corpus, which export prints as sent_id"));
    usage.number(
        "--token", "N", {}, [given](int number) { given->token = number; },
        QObject::tr("Its place in the sentence, from 1"));
    usage.flag("--reset", given->resets, QObject::tr("Take back all corrections of the sentence"));
    usage.group(QObject::tr("New values"));
    const auto valueOf = [&given](TokenField field) -> QString& {
        return given->values[static_cast<std::size_t>(field)];
    };
    usage.text("--tag", "XPOS", valueOf(TokenField::Tag),
               QObject::tr("The tag; the universal tag and the lemma follow it"));
    usage.text("--upos", "UPOS", valueOf(TokenField::UniversalTag), QObject::tr("The universal tag"));
    usage.text("--lemma", "WORD", valueOf(TokenField::Lemma), QObject::tr("The lemma"));
    usage.text("--head", "N", valueOf(TokenField::Head),
               QObject::tr("The token that it depends on, or 0 for the root"));
    usage.text("--relation", "NAME", valueOf(TokenField::Relation), QObject::tr("Its relation to that head"));
    return [given](Console& console) {
        correct(*given, console);
    };
}

} // namespace syntagma::cli
