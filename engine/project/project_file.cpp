#include "engine/project/project_file.h"

#include "engine/project/corpus_name.h"
#include "engine/project/project.h"
#include "engine/project/project_error.h"

#include <QFile>
#include <QFileInfo>
#include <QScopeGuard>

namespace syntagma {
namespace {

constexpr int applicationId = 0x53796E74; // "Synt"

constexpr const char* tables[] = {
    R"(CREATE TABLE corpora (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL UNIQUE,
    language TEXT NOT NULL))",
    R"(CREATE TABLE imports (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    corpus INTEGER NOT NULL REFERENCES corpora,
    first_sentence INTEGER NOT NULL,
    options TEXT NOT NULL))",
    R"(CREATE TABLE documents (
    corpus INTEGER NOT NULL REFERENCES corpora,
    number INTEGER NOT NULL,
    name TEXT NOT NULL,
    metadata TEXT NOT NULL,
    first_passage INTEGER NOT NULL,
    passages INTEGER NOT NULL,
    first_sentence INTEGER NOT NULL,
    sentences INTEGER NOT NULL,
    tokens INTEGER NOT NULL,
    fingerprint INTEGER NOT NULL,
    PRIMARY KEY (corpus, number)) WITHOUT ROWID)",
    R"(CREATE TABLE parts (
    corpus INTEGER NOT NULL REFERENCES corpora,
    kind INTEGER NOT NULL,
    number INTEGER NOT NULL,
    bytes BLOB NOT NULL,
    PRIMARY KEY (corpus, kind, number)))",
    R"(CREATE TABLE subcorpora (
    corpus INTEGER NOT NULL REFERENCES corpora,
    name TEXT NOT NULL,
    definition TEXT NOT NULL,
    PRIMARY KEY (corpus, name)))",
    R"(CREATE TABLE queries (
    id INTEGER PRIMARY KEY,
    query TEXT NOT NULL UNIQUE))",
    R"(CREATE TABLE term_decisions (
    corpus INTEGER NOT NULL REFERENCES corpora,
    term TEXT NOT NULL,
    status TEXT NOT NULL CHECK (status IN ('accepted', 'rejected')),
    PRIMARY KEY (corpus, term)) WITHOUT ROWID)",
    R"(CREATE TABLE domain_lexicon (
    place INTEGER PRIMARY KEY,
    kind TEXT NOT NULL,
    word TEXT NOT NULL,
    number INTEGER NOT NULL,
    meanings TEXT NOT NULL,
    gloss TEXT NOT NULL))",
    R"(CREATE TABLE interpretations (
    sentence TEXT PRIMARY KEY,
    meaning TEXT NOT NULL,
    lesson TEXT NOT NULL))",
    R"(CREATE TABLE caption_indexes (
    corpus INTEGER PRIMARY KEY REFERENCES corpora,
    header BLOB NOT NULL,
    graphs BLOB NOT NULL,
    wordings BLOB NOT NULL))",
    R"(CREATE TABLE bootstrapped_counts (
    id INTEGER PRIMARY KEY CHECK (id = 1),
    fingerprint INTEGER NOT NULL,
    bytes BLOB NOT NULL))",
    R"(CREATE TABLE corrections (
    corpus INTEGER NOT NULL REFERENCES corpora,
    sentence INTEGER NOT NULL,
    token INTEGER NOT NULL,
    field TEXT NOT NULL CHECK (field IN ('tag', 'upos', 'lemma', 'head', 'relation')),
    value TEXT NOT NULL,
    original TEXT NOT NULL,
    PRIMARY KEY (corpus, sentence, token, field)) WITHOUT ROWID)",
    R"(CREATE TABLE translations (
    corpus INTEGER NOT NULL REFERENCES corpora,
    language TEXT NOT NULL,
    source TEXT NOT NULL,
    target TEXT NOT NULL,
    PRIMARY KEY (corpus, language, source, target)) WITHOUT ROWID)",
    R"(CREATE TABLE models (
    corpus INTEGER NOT NULL REFERENCES corpora,
    kind TEXT NOT NULL,
    other INTEGER NOT NULL,
    fingerprint INTEGER NOT NULL,
    bytes BLOB NOT NULL,
    PRIMARY KEY (corpus, kind, other)))",
    R"(CREATE TABLE sources (
    corpus INTEGER NOT NULL REFERENCES corpora,
    path TEXT NOT NULL,
    documents BLOB NOT NULL))",
    "CREATE INDEX sources_by_path ON sources (corpus, path)",
};

/// Returns the format, which may be an older one.
int requireKnownFormat(const Database& database, Migrations steps)
{
    const int format = database.value("PRAGMA user_version").toInt();
    if (format < firstFormat || format > formatAfter(steps)) {
        throw ProjectError(database.path(),
                           format < firstFormat ? ProjectFault::Damaged : ProjectFault::TooNew);
    }
    return format;
}

/// The header is read through SQLite as well: closing a descriptor of our own would drop the POSIX locks that
/// other threads hold on the file.
void requireMarks(const QString& path, Migrations steps)
{
    const QFileInfo file(path);
    if (!file.exists()) {
        throw ProjectError(path, ProjectFault::Missing);
    }
    if (!file.isFile()) {
        throw ProjectError(path, ProjectFault::NotAProject);
    }
    if (!file.isReadable()) {
        throw Error(path, QObject::tr("cannot be read: permission denied"));
    }
    const Database database(path, Database::Mode::Inspect);
    database.execute(
        "PRAGMA writable_schema = ON"); // Lets SQLite read the header of a file that is cut short.
    if (database.value("PRAGMA application_id").toInt() != applicationId) {
        throw ProjectError(path, ProjectFault::NotAProject);
    }
    requireKnownFormat(database, steps);
}

QString listNames(const std::vector<CorpusRow>& corpora)
{
    QStringList names;
    for (const CorpusRow& corpus : corpora) {
        names.append(corpus.name);
    }
    return names.join(QStringLiteral(", "));
}

} // namespace

bool isProjectFile(const QString& path)
{
    try {
        requireMarks(path, migrations());
        return true;
    } catch (const ProjectError& error) {
        return error.fault() == ProjectFault::TooNew || error.fault() == ProjectFault::Damaged;
    } catch (const Error&) {
        return false;
    }
}

void createProject(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly)) {
        throw Error(path, QObject::tr("cannot be created: %1").arg(file.errorString()));
    }
    file.close();
    auto removal = qScopeGuard([&] { file.remove(); });
    const Database database(path, Database::Mode::Open);
    database.execute("PRAGMA page_size = 8192"); // Half as many calls to the system for a block.
    database.execute("BEGIN");
    database.execute(QStringLiteral("PRAGMA application_id = %1").arg(applicationId));
    database.execute(QStringLiteral("PRAGMA user_version = %1").arg(formatAfter(migrations())));
    createTables(database);
    database.execute("COMMIT");
    removal.dismiss();
}

std::unique_ptr<Database> openProjectFile(const QString& path, Migrations steps)
{
    requireMarks(path, steps);
    auto database = std::make_unique<Database>(path, Database::Mode::Open);
    // Asked again, now that SQLite has rolled back whatever a killed program left half done.
    if (requireKnownFormat(*database, steps) < formatAfter(steps)) {
        requireWritable(path);
        migrate(path, steps);
        requireKnownFormat(*database, steps);
    }
    corpusRows(*database); // Shows at once whether the file is damaged or busy.
    return database;
}

void requireWritable(const QString& path)
{
    const QFileInfo file(QFileInfo(path).canonicalFilePath());
    if (file.exists() && (!file.isWritable() || !QFileInfo(file.path()).isWritable())) {
        throw ProjectError(path, ProjectFault::ReadOnly);
    }
}

std::unique_ptr<Database> beginChange(const QString& path, const Progress& progress)
{
    requireWritable(path);
    std::unique_ptr<Database> database = openProjectFile(path);
    database->beginExclusive(progress);
    return database;
}

void createTables(const Database& database)
{
    for (const char* table : tables) {
        database.execute(QString::fromLatin1(table));
    }
}

std::vector<CorpusRow> corpusRows(const Database& database)
{
    std::vector<CorpusRow> corpora;
    Statement rows(database, "SELECT id, name, language FROM corpora ORDER BY id");
    rows.run();
    while (rows.nextRow()) {
        corpora.push_back({rows[0].toLongLong(), rows[1].toString(), rows[2].toString()});
    }
    return corpora;
}

std::optional<CorpusRow> findCorpus(const Database& database, const QString& name)
{
    const std::vector<CorpusRow> corpora = corpusRows(database);
    if (name.isEmpty() && corpora.size() > 1) {
        throw Error(
            database.path(),
            QObject::tr("the project has several corpora, so name one of them: %1").arg(listNames(corpora)));
    }
    const auto found = name.isEmpty() ? corpora.begin() : std::ranges::find(corpora, name, &CorpusRow::name);
    return found == corpora.end() ? std::nullopt : std::optional(*found);
}

CorpusRow requireCorpus(const Database& database, const QString& corpusOrSubcorpus)
{
    const QString name = CorpusName::split(corpusOrSubcorpus).corpus;
    if (const std::optional<CorpusRow> corpus = findCorpus(database, name)) {
        return *corpus;
    }
    const std::vector<CorpusRow> corpora = corpusRows(database);
    throw Error(database.path(), corpora.empty()
                                     ? QObject::tr("the project has no corpus yet")
                                     : QObject::tr("there is no corpus named \"%1\"; the project has: %2")
                                           .arg(name, listNames(corpora)));
}

} // namespace syntagma
