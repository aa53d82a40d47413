#include "engine/project/import_report.h"

#include "engine/project/source_rows.h"

#include <QFileInfo>
#include <QObject>

namespace syntagma {
namespace {

void countAndList(const Problem& problem, std::int64_t& count, std::vector<Problem>& list)
{
    ++count;
    if (list.size() < ImportReport::mostListed) {
        list.push_back(problem);
    }
}

} // namespace

Table fileReportTable(const std::vector<FileReport>& files, QString (*formatText)(Format))
{
    Table table{.columns = {{"file", QObject::tr("File")},
                            {"format", QObject::tr("Read as")},
                            {"encoding", QObject::tr("Encoding")},
                            {"text_column", QObject::tr("Text column")},
                            {"id_column", QObject::tr("Id column")},
                            {"documents", QObject::tr("Documents")},
                            {"problems", QObject::tr("Problems")},
                            {"notes", QObject::tr("Notes")}}};
    for (const FileReport& file : files) {
        table.rows.push_back(
            {file.name, file.format == Format::Automatic ? QString() : formatText(file.format), file.encoding,
             file.textColumns.join(u','), file.idColumn, file.documents, file.problems, file.notes});
    }
    return table;
}

void ImportReport::addProblem(const Problem& problem)
{
    countAndList(problem, problemCount, problems);
}

void ImportReport::addNote(const Problem& note)
{
    countAndList(note, noteCount, notes);
}

void ImportReport::putNotesFirst(const std::vector<Problem>& first)
{
    notes.insert(notes.begin(), first.begin(), first.end());
    notes.resize(std::min(notes.size(), mostListed));
    noteCount += std::ssize(first);
}

Error ImportReport::nothingRead() const
{
    constexpr std::size_t mostQuoted = 20;
    QStringList lines{QObject::tr("no text could be read, so nothing was imported")};
    for (const Problem& problem : std::span(problems).first(std::min(mostQuoted, problems.size()))) {
        lines.append(problem.message());
    }
    if (problems.size() > mostQuoted) {
        lines.append(QObject::tr("further problems: %1").arg(problemCount - std::int64_t{mostQuoted}));
    }
    return Error(lines.join(u'\n'));
}

void ReadingMinutes::addProblem(const Problem& problem)
{
    if (isInput(problem.file)) {
        m_report.addProblem(problem);
        ++m_tallies[problem.file].problems;
    }
}

void ReadingMinutes::addNote(const Problem& note)
{
    m_report.addNote(note);
    ++m_tallies[note.file].notes;
}

void ReadingMinutes::addFile(const FilePreview& findings, std::int64_t documents)
{
    FileReport file{findings.name,        fileOfSource(findings.name), findings.format, findings.encoding,
                    findings.textColumns, findings.idColumn,           documents};
    // The names of its sheets and parts begin with its own.
    for (const auto& [name, tally] : std::exchange(m_tallies, {})) {
        file.problems += name.startsWith(file.name) ? tally.problems : 0;
        file.notes += name.startsWith(file.name) ? tally.notes : 0;
    }
    if (m_report.files.size() < ImportReport::mostFiles && (documents > 0 || isInput(file.name))) {
        m_report.files.push_back(std::move(file));
    }
}

bool ReadingMinutes::isInput(const QString& file) const
{
    const QFileInfo project(m_projectPath);
    return !project.exists() || QFileInfo(file) != project || m_inputs.contains(file);
}

} // namespace syntagma
