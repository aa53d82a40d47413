#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "engine/project/accepted_translations.h"

namespace syntagma::cli {
namespace {

struct TranslationsArguments {
    QString project;
    QString action = QStringLiteral("list");
    QStringList operands;
    QString from;
    QString to;
};

void manageTranslations(const TranslationsArguments& given, Console& console)
{
    requireAction(given.action, given.operands.size(),
                  {{"list", ""},
                   {"tbx", ""},
                   {"accept", "WORD TRANSLATION"},
                   {"remove", "WORD TRANSLATION"},
                   {"dictionaries", ""}});
    refuseSubcorpus(console.options);
    Project project(given.project);
    const CorpusInfo from = project.info(given.from);
    const CorpusInfo to = project.info(given.to);
    if (given.action == u"dictionaries") {
        Table table{.columns = {{"dictionary"}, {"path"}}};
        for (const auto& [path, title] : installedDictionaries(from.language, to.language)) {
            table.rows.push_back({title, path});
        }
        console.print(std::move(table));
        return;
    }
    if (!given.operands.isEmpty()) {
        const TranslationPair pair{given.operands[0].simplified().toStdString(),
                                   given.operands[1].simplified().toStdString()};
        if (pair.source.empty() || pair.target.empty()) {
            throw UsageError(QObject::tr("the WORD and its TRANSLATION must not be empty"));
        }
        const bool accepts = given.action == u"accept";
        if (!accepts && std::ranges::count(acceptedTranslations(project, given.from, given.to), pair) == 0) {
            throw Error(QObject::tr("\"%2\" is no accepted translation of \"%1\"")
                            .arg(given.operands[0], given.operands[1]));
        }
        storeTranslations(project, given.from, given.to, {&pair, 1}, accepts, console.progress());
    }
    const std::vector<TranslationPair> pairs = acceptedTranslations(project, given.from, given.to);
    if (given.action == u"tbx") {
        refuseTableFormat(console.options);
        console.write(bilingualTbx(pairs, from, to));
    } else {
        console.print(translationPairTable(pairs));
    }
}

} // namespace

Action declareTranslations(Usage& usage)
{
    const auto given = std::make_shared<TranslationsArguments>();
    usage.argument("PROJECT", given->project, QObject::tr("The project file"));
    usage.argument(
        "ACTION", given->action,
        QObject::tr(
            "list (the default); tbx; accept or remove WORD TRANSLATION; dictionaries, for those installed"),
        Need::Optional);
    usage.offer({"list", "tbx", "accept", "remove", "dictionaries"});
    usage.arguments("ARGUMENT", given->operands, QObject::tr("What the action takes"), Need::Optional);
    usage.text("--from", "CORPUS", given->from, QObject::tr("The corpus of the words"), Need::Required);
    usage.text("--to", "CORPUS", given->to, QObject::tr("A corpus in the language of their translations"),
               Need::Required);
    return [given](Console& console) {
        manageTranslations(*given, console);
    };
}

} // namespace syntagma::cli
