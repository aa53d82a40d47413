#include "app/cli/shared_options.h"

#include "engine/formats/preview.h"
#include "engine/formats/tables/list_file.h"
#include "engine/project/corpus_name.h"
#include "engine/project/import.h"
#include "engine/syntax/model_folder.h"

#include <QObject>

#include <unistd.h>

#include <iostream>

namespace syntagma::cli {
namespace {

constexpr auto tableFormatNames = std::to_array<Named<TableFormat>>({
    {"tsv", TableFormat::Tsv},
    {"csv", TableFormat::Csv},
    {"json", TableFormat::Json},
});

constexpr auto documentBreakNames = std::to_array<Named<DocumentBreaks>>({
    {"file", DocumentBreaks::File},
    {"line", DocumentBreaks::Line},
    {"blank-line", DocumentBreaks::BlankLine},
});

} // namespace

void declareCommonOptions(Usage& usage, CommonOptions& options)
{
    constexpr int mostThreads = 1024;
    const auto setLimit = [&options](int limit) {
        options.limit = limit;
    };
    const auto setThreads = [&options](int threads) {
        options.threads = threads;
    };
    usage.group(QObject::tr("Options of every command"));
    usage.text("--corpus", "NAME", options.corpus, QObject::tr("The corpus, where the project has several"));
    usage.text("--subcorpus", "NAME", options.subcorpus, QObject::tr("Only the documents of this subcorpus"));
    usage.choice("--format", tableFormatNames, options.format, QObject::tr("The format of a table"));
    usage.number("--limit", "N", {.lowest = 0}, setLimit,
                 QObject::tr("Print only the first N rows or sentences"));
    usage.number("--threads", "N", {.highest = mostThreads}, setThreads,
                 QObject::tr("Work on at most N cores (default: all)"));
}

void declareReadOptions(Usage& usage, ReadOptions& options)
{
    QStringList formats;
    std::ranges::transform(allFormats, std::back_inserter(formats), formatName);
    const auto setFormat = [&options](const QString& name) {
        options.format = formatNamed(name).value();
    };
    usage.group(QObject::tr("Reading"));
    usage.choice("--from", formats, formatName(options.format), setFormat,
                 QObject::tr("The format of the input"));
    usage.text("--encoding", "NAME", options.encoding,
               QObject::tr("The encoding of the input (default: detected)"));
    usage.choice("--documents", documentBreakNames, options.documents,
                 QObject::tr("What makes a document of plain text"));
    usage.text("--text-column", "NAME", options.textColumn,
               QObject::tr("The column of a table that holds the text"));
    usage.text("--id-column", "NAME", options.idColumn, QObject::tr("The column that names the documents"));
}

void AnalysisChoices::declare(Usage& usage, Scope scope)
{
    ttp::Budget& budget = m_options.budget;
    const auto setParser = [this](const QString& name) {
        assignNamed(parserNames, name, m_options.parser);
        m_namesParser = true;
    };
    const auto setSteps = [this](int steps) {
        m_options.budget.steps = steps;
        m_setsBudget = true;
    };
    const auto setTimeLimit = [&budget](int limit) {
        budget.wallClock = std::chrono::milliseconds(limit);
    };
    QStringList parsers;
    std::ranges::transform(parserNames, std::back_inserter(parsers), &Named<ParserChoice>::name);
    usage.group(QObject::tr("Analysis"));
    if (scope == Scope::RawText) {
        usage.text(
            "--language", "CODE", m_language,
            QObject::tr("The language of the text, or auto to guess it (default: the model's, else en)"));
        usage.choice("--sentences", sentenceBreakNames, m_options.sentenceBreaks,
                     QObject::tr("Where sentences end"));
    }
    usage.choice("--parser", parsers, nameOf(parserNames, m_options.parser), setParser,
                 QObject::tr("The parser"));
    usage.text("--model", "FOLDER", m_options.modelFolder,
               QObject::tr("A model that the train command made"));
    usage.text("--lemmas", "FILE", m_options.lemmaFile,
               QObject::tr("A list of forms and their lemmas, in either order"));
    usage.text("--exclusions", "FILE", m_options.exclusionFile,
               QObject::tr("Another list of words that form no pairs"));
    usage.group(QObject::tr("TTP, which each of these chooses unless --parser is given"));
    usage.number("--budget", "STEPS", {}, setSteps,
                 QObject::tr("The parser's steps before it skips ahead (default: %1)").arg(budget.steps));
    usage.choice("--budget-policy", budgetPolicyNames, budget.policy, QObject::tr("How the budget is spent"));
    usage.number("--time-limit", "MS", {}, setTimeLimit,
                 QObject::tr("A limit by the clock on each attempt; results then vary from run to run"));
    usage.text("--grammar", "FILE", m_options.grammarFile, QObject::tr("Another grammar"));
}

AnalysisOptions AnalysisChoices::options(Console& console, const QStringList& inputs,
                                         const ReadOptions& reading) const
{
    AnalysisOptions chosen = m_options;
    if (!m_namesParser && (m_setsBudget || chosen.budget.policy != ttp::Budget().policy ||
                           chosen.budget.wallClock || !chosen.grammarFile.isEmpty())) {
        chosen.parser = ParserChoice::Ttp;
    }
    if (m_language == u"auto") {
        if (inputs.isEmpty()) {
            throw UsageError(QObject::tr("the language can be guessed only from files; name it"));
        }
        constexpr PreviewLimits sample{.files = 8};
        const std::optional<QString> guess =
            guessLanguage(previewInputs(inputs, reading, console.progress(), sample));
        if (!guess) {
            throw Error(
                QObject::tr("the language cannot be guessed from this text; name it with --language"));
        }
        console.tell(QObject::tr("the language was guessed: %1").arg(languageTitle(*guess)));
        chosen.language = *guess;
    } else if (!m_language.isEmpty()) {
        chosen.language = m_language;
    } else if (!chosen.modelFolder.isEmpty()) {
        chosen.language = languageOfModel(chosen.modelFolder);
    }
    return chosen;
}

void joinSubcorpus(CommonOptions& options)
{
    CorpusName name = CorpusName::split(options.corpus);
    if (!options.subcorpus.isEmpty()) {
        name.subcorpus = options.subcorpus;
    }
    options.corpus = name.joined();
    options.subcorpus = name.subcorpus;
}

void refuseSubcorpus(const CommonOptions& options)
{
    if (!options.subcorpus.isEmpty()) {
        throw UsageError(QObject::tr("--subcorpus does not apply here"));
    }
}

void requireAction(const QString& action, qsizetype operandCount, const std::vector<ActionForm>& forms)
{
    const auto form = std::ranges::find(forms, action, &ActionForm::action);
    if (form == forms.end()) {
        QStringList actions;
        std::ranges::transform(forms, std::back_inserter(actions), &ActionForm::action);
        throw UsageError(QObject::tr("the ACTION is one of %1, not \"%2\"").arg(actions.join(", "), action));
    }
    if (!form->operands.endsWith("...") &&
        operandCount != form->operands.split(u' ', Qt::SkipEmptyParts).size()) {
        throw UsageError(
            QObject::tr("%1 takes %2")
                .arg(action, form->operands.isEmpty() ? QObject::tr("no argument") : form->operands));
    }
}

void confirmRemoval(const QString& what, bool isConfirmed)
{
    if (isConfirmed) {
        return;
    }
    if (isatty(STDIN_FILENO) == 0) {
        throw UsageError(QObject::tr("this would remove %1; confirm it with --yes").arg(what));
    }
    std::cerr << QObject::tr("Remove %1? [y/N] ").arg(what).toStdString();
    std::string answer;
    std::getline(std::cin, answer);
    if (!QStringList{"y", "yes"}.contains(QString::fromStdString(answer).trimmed().toLower())) {
        throw Error(QObject::tr("nothing was removed"));
    }
}

QSet<QString> readDocumentNames(const QString& path)
{
    const QStringList names = readEntries(path, {"document", "id"}, TableContent::Texts);
    if (names.isEmpty()) {
        throw Error(path, QObject::tr("names no document"));
    }
    return {names.begin(), names.end()};
}

void refuseTableFormat(const CommonOptions& options)
{
    if (options.format != TableFormat::Tsv) {
        throw UsageError(QObject::tr("--format is for tables, and this output is none"));
    }
}

} // namespace syntagma::cli
