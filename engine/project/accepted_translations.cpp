#include "engine/project/accepted_translations.h"

#include "engine/formats/lists/tbx_writer.h"
#include "engine/project/project_file.h"

namespace syntagma {

std::vector<TranslationPair> acceptedTranslations(Project& project, const QString& from, const QString& to)
{
    const Database& database = project.database();
    Statement rows(database, "SELECT source, target FROM translations WHERE corpus = ? AND language = ? "
                             "ORDER BY source COLLATE NOCASE, source, target");
    rows.run({requireCorpus(database, from).id, baseLanguage(requireCorpus(database, to).language)});
    std::vector<TranslationPair> pairs;
    while (rows.nextRow()) {
        pairs.push_back({rows[0].toString().toStdString(), rows[1].toString().toStdString()});
    }
    return pairs;
}

void storeTranslations(Project& project, const QString& from, const QString& to,
                       std::span<const TranslationPair> pairs, bool accepts, const Progress& progress)
{
    const std::unique_ptr<Database> database = beginChange(project.database().path(), progress);
    const qint64 corpus = requireCorpus(*database, from).id;
    const QString language = baseLanguage(requireCorpus(*database, to).language);
    Statement change(
        *database,
        accepts ? "INSERT OR IGNORE INTO translations VALUES (?, ?, ?, ?)"
                : "DELETE FROM translations WHERE corpus = ? AND language = ? AND source = ? AND target = ?");
    for (const auto& [source, target] : pairs) {
        change.run({corpus, language, QString::fromStdString(source), QString::fromStdString(target)});
    }
    database->execute("COMMIT");
}

Table translationPairTable(std::span<const TranslationPair> pairs)
{
    Table table{.columns = {{"source", QObject::tr("Word")}, {"target", QObject::tr("Translation")}}};
    for (const auto& [source, target] : pairs) {
        table.rows.push_back({QString::fromStdString(source), QString::fromStdString(target)});
    }
    return table;
}

std::string bilingualTbx(std::span<const TranslationPair> pairs, const CorpusInfo& from, const CorpusInfo& to)
{
    if (pairs.empty()) {
        throw Error(QObject::tr("no translation has been accepted, so there is nothing to export"));
    }
    std::vector<TermbaseEntry> entries;
    for (const auto& [source, target] : pairs) {
        if (entries.empty() || entries.back().term.toStdString() != source) {
            entries.push_back({QString::fromStdString(source)});
        }
        entries.back().translations.append(QString::fromStdString(target));
    }
    return tbxText(entries, from.language,
                   QObject::tr("Translations found by Syntagma in the corpora \"%1\" and \"%2\"")
                       .arg(from.name, to.name),
                   to.language);
}

} // namespace syntagma
