#include "engine/project/stored_experience.h"

#include "engine/core/hash.h"
#include "engine/project/database.h"
#include "engine/project/project_file.h"
#include "engine/semantics/meaning/meaning_json.h"

namespace syntagma {

Acceptance acceptanceOf(const semantics::Interpretation& interpretation,
                        const semantics::SenseLexicon& lexicon)
{
    return {QString::fromStdString(interpretation.sentence.text()),
            meaningAsJson(interpretation.meaning, lexicon), lessonAsJson(interpretation.lesson)};
}

std::vector<Acceptance> acceptances(Project& project)
{
    std::vector<Acceptance> list;
    Statement rows(project.database(),
                   "SELECT sentence, meaning, lesson FROM interpretations ORDER BY rowid");
    rows.run();
    while (rows.nextRow()) {
        list.push_back({rows[0].toString(), rows[1].toString(), rows[2].toString()});
    }
    return list;
}

void storeAcceptances(Project& project, std::span<const Acceptance> changes, const Progress& progress)
{
    const std::unique_ptr<Database> database = beginChange(project.database().path(), progress);
    for (const auto& [sentence, meaning, lesson] : changes) {
        database->execute("DELETE FROM interpretations WHERE sentence = ?", {sentence});
        if (!meaning.isEmpty()) {
            database->execute("INSERT INTO interpretations (sentence, meaning, lesson) VALUES (?, ?, ?)",
                              {sentence, meaning, lesson});
        }
    }
    database->execute("COMMIT");
}

std::string bootstrappedCounts(Project& project)
{
    return project.database().value("SELECT bytes FROM bootstrapped_counts").toByteArray().toStdString();
}

std::int64_t bootstrappedFingerprint(Project& project)
{
    return project.database().value("SELECT fingerprint FROM bootstrapped_counts").toLongLong();
}

void storeBootstrappedCounts(Project& project, std::string_view counts, const Progress& progress)
{
    const std::unique_ptr<Database> database = beginChange(project.database().path(), progress);
    database->execute("DELETE FROM bootstrapped_counts");
    if (!counts.empty()) {
        database->execute(
            "INSERT INTO bootstrapped_counts (id, fingerprint, bytes) VALUES (1, ?, ?)",
            {static_cast<qint64>(hashText(counts)), QByteArray(counts.data(), std::ssize(counts))});
    }
    database->execute("COMMIT");
}

} // namespace syntagma
