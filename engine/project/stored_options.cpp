#include "engine/project/stored_options.h"

#include "engine/project/option_names.h"

#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>

namespace syntagma {

QString optionsJson(const AnalysisOptions& options)
{
    QJsonObject json{{"language", options.language},
                     {"parser", nameOf(parserNames, options.parser)},
                     {"sentences", nameOf(sentenceBreakNames, options.sentenceBreaks)},
                     {"budget", options.budget.steps},
                     {"budget_policy", nameOf(budgetPolicyNames, options.budget.policy)}};
    if (options.budget.wallClock) {
        json["time_limit_us"] = qint64{options.budget.wallClock->count()};
    }
    const auto addPath = [&](const QString& key, const QString& path) {
        if (!path.isEmpty()) {
            json[key] = QFileInfo(path).absoluteFilePath();
        }
    };
    addPath("model", options.modelFolder);
    addPath("grammar", options.grammarFile);
    addPath("exclusions", options.exclusionFile);
    addPath("lemmas", options.lemmaFile);
    return QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

AnalysisOptions optionsFromJson(const QString& json)
{
    const QJsonObject stored = QJsonDocument::fromJson(json.toUtf8()).object();
    AnalysisOptions options;
    options.language = stored["language"].toString(options.language);
    assignNamed(parserNames, stored["parser"].toString(), options.parser);
    assignNamed(sentenceBreakNames, stored["sentences"].toString(), options.sentenceBreaks);
    options.budget.steps = stored["budget"].toInt(options.budget.steps);
    assignNamed(budgetPolicyNames, stored["budget_policy"].toString(), options.budget.policy);
    if (const QJsonValue limit = stored["time_limit_us"]; limit.isDouble()) {
        options.budget.wallClock = std::chrono::microseconds(limit.toInteger());
    }
    options.modelFolder = stored["model"].toString();
    options.grammarFile = stored["grammar"].toString();
    options.exclusionFile = stored["exclusions"].toString();
    options.lemmaFile = stored["lemmas"].toString();
    return options;
}

} // namespace syntagma
