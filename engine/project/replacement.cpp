#include "engine/project/replacement.h"

#include "engine/formats/preview.h"
#include "engine/project/corpus_changes.h"
#include "engine/project/subcorpus_rows.h"

#include <QFileInfo>
#include <QObject>
#include <QRegularExpression>

namespace syntagma {
namespace {

void ignoreProblem(const Problem& /*problem*/) {}

/// Tells which of the files that are read a stored document came from.
class Origins {
public:
    struct Origin {
        std::size_t file = 0;
        std::uint64_t nameAsRead = 0;
        std::optional<std::size_t> place;
    };

    Origins(const std::vector<SourceRow>& read, const QStringList& names,
            const std::vector<SourceRow>& stored)
        : m_read(read), m_earlierCounts(read.size())
    {
        QHash<QString, std::size_t> files;
        for (std::size_t file = 0; file < read.size(); ++file) {
            files[read[file].path] = file;
        }
        for (const SourceRow& row : stored) {
            const auto file = files.constFind(row.path);
            for (std::size_t place = 0; place < row.documents.size(); ++place) {
                const DocumentMark& mark = row.documents[place];
                if (file == files.constEnd()) {
                    m_otherFiles[mark.fingerprint] = &row.path;
                } else {
                    m_recorded[mark.fingerprint] = {*file, mark.name, place};
                    m_earlierCounts[*file] = row.documents.size();
                }
            }
        }
        for (std::size_t file = 0; file < read.size(); ++file) {
            if (m_earlierCounts[file] == 0) {
                m_unknownFiles.emplace(hashText(names[static_cast<qsizetype>(file)].toStdString()), file);
                for (const DocumentMark& mark : read[file].documents) {
                    m_unknownFiles.emplace(mark.name, file);
                }
            }
        }
    }

    [[nodiscard]] std::size_t earlierCount(std::size_t file) const { return m_earlierCounts[file]; }

    [[nodiscard]] std::optional<Origin> of(const Document& document) const
    {
        if (const auto recorded = m_recorded.find(document.fingerprint); recorded != m_recorded.end()) {
            return recorded->second;
        }
        // Its name, or the "path" of "path:3".
        const std::string_view name = document.heading.name;
        const std::size_t colon = name.find_last_not_of("0123456789");
        auto named = m_unknownFiles.find(hashText(name));
        if (named == m_unknownFiles.end() && colon != std::string_view::npos && name[colon] == ':') {
            named = m_unknownFiles.find(hashText(name.substr(0, colon)));
        }
        if (named == m_unknownFiles.end() || isOfAnotherFile(document, named->second)) {
            return std::nullopt;
        }
        return Origin{named->second, hashText(name)};
    }

private:
    /// One of the same name that is gone is taken to have moved.
    [[nodiscard]] bool isOfAnotherFile(const Document& document, std::size_t file) const
    {
        const auto other = m_otherFiles.find(document.fingerprint);
        return other != m_otherFiles.end() &&
               (other->second->section(u'/', -1) != m_read[file].path.section(u'/', -1) ||
                !fileOfSource(*other->second).isEmpty());
    }

    const std::vector<SourceRow>& m_read;
    std::vector<std::size_t> m_earlierCounts;
    tsl::robin_map<std::uint64_t, Origin> m_recorded;           ///< By fingerprint.
    tsl::robin_map<std::uint64_t, const QString*> m_otherFiles; ///< By fingerprint.
    tsl::robin_map<std::uint64_t, std::size_t> m_unknownFiles;  ///< By their names and their documents'.
};

/// Whether it is neither the name that was read, nor that with a number after it.
bool isOwnName(const std::string& name, std::uint64_t nameAsRead)
{
    static const QRegularExpression number(R"( \(\d+\)$)");
    return hashText(name) != nameAsRead &&
           hashText(QString::fromStdString(name).remove(number).toStdString()) != nameAsRead;
}

} // namespace

Replacement::Replacement(const ImportRequest& request, const Database& project, const StagedCorpus& staged,
                         Progress& progress)
    : m_request(request)
{
    const qint64 id = requireCorpus(project, staged.name).id;
    const Corpus corpus(*staged.stored);
    readFiles(progress);
    findEarlier(corpus, sourceRows(project, id), progress);
    if (staged.language.compare(request.analysis.language, Qt::CaseInsensitive) != 0 &&
        m_kept.size().documents > 0) {
        throw Error(project.path(), QObject::tr("the corpus \"%1\" has the language \"%2\", not \"%3\"; to "
                                                "change that, read all its files again")
                                        .arg(staged.name, staged.language, request.analysis.language));
    }
    carryCorrections(corpus, correctionRows(project, id), progress);
    if (!m_lost.empty() && !request.dropsCorrections) {
        throw Error(
            QObject::tr(
                "corrected sentences are not in the new text: %1, the first being sentence %2 in \"%3\"; "
                "nothing was changed. To read the files all the same, allow corrections to be dropped")
                .arg(QString::number(m_lost.size()), QString::number(m_lost.front().sentence + 1),
                     m_lost.front().document));
    }
}

void Replacement::readFiles(Progress& progress)
{
    for (const QString& input : m_request.inputs) {
        if (const QFileInfo file(input); file.exists() && !file.isFile() && !file.isDir()) {
            throw Error(input, QObject::tr("is not a regular file, so it cannot replace documents"));
        }
    }
    SourceLog log;
    std::vector<std::uint64_t> openings;
    const auto addPassage = [&](Passage&& passage) {
        const std::uint64_t fingerprint = log.add(passage);
        if (passage.heading) {
            openings.push_back(fingerprint);
        }
    };
    const auto endFile = [&](const FilePreview& file) {
        if (log.endFile(file.name) == 0) {
            return;
        }
        if (!file.skipReason.isEmpty()) {
            throw Error(
                file.name,
                QObject::tr("only its start can be read, so nothing was replaced: %1").arg(file.skipReason));
        }
        m_files.push_back({file.name, std::exchange(openings, {})});
    };
    readInputs(m_request.inputs, m_request.readOptions(),
               {.passages = addPassage, .problems = ignoreProblem, .files = endFile}, progress);
    m_sources = log.rows();
}

void Replacement::findEarlier(const Corpus& corpus, const std::vector<SourceRow>& stored,
                              const Progress& progress)
{
    QStringList names;
    std::ranges::transform(m_files, std::back_inserter(names), &File::name);
    const Origins origins(m_sources, names, stored);
    const auto isKept = [&](const Document& document) {
        const std::optional<Origins::Origin> origin = origins.of(document);
        if (origin) {
            Earlier earlier{document, origin->nameAsRead, origin->place};
            earlier.document.heading.metadata = std::vector<MetadataField>();
            m_files[origin->file].earlier.push_back(std::move(earlier));
        }
        return !origin;
    };
    m_kept = selectDocuments(corpus, isKept, progress);
    for (std::size_t file = 0; file < m_files.size(); ++file) {
        m_files[file].earlierCount = origins.earlierCount(file);
        findSuccessors(m_files[file], m_sources[file]);
    }
}

/// A document is followed by its namesake. In a file with as many documents as before, of which none has
/// moved, one without a namesake is followed by the one in its place.
void Replacement::findSuccessors(File& file, const SourceRow& row)
{
    std::multimap<std::uint64_t, std::size_t> places;
    for (std::size_t place = 0; place < row.documents.size(); ++place) {
        places.emplace(row.documents[place].name, place);
    }
    for (Earlier& earlier : file.earlier) {
        const auto namesake = places.lower_bound(earlier.nameAsRead);
        if (namesake != places.end() && namesake->first == earlier.nameAsRead) {
            earlier.successor = places.extract(namesake).mapped();
        }
    }
    if (file.earlierCount != row.documents.size()) {
        return;
    }
    const auto keepsItsPlace = [](const Earlier& earlier) {
        return !earlier.successor || earlier.successor == earlier.place;
    };
    if (std::ranges::all_of(file.earlier, keepsItsPlace)) {
        for (Earlier& earlier : file.earlier) {
            earlier.successor = earlier.place < row.documents.size() ? earlier.place : std::nullopt;
        }
    }
}

void Replacement::carryCorrections(const Corpus& corpus, const CorpusCorrections& corrections,
                                   Progress& progress)
{
    std::vector<CarriedCorrections> carried;
    for (const File& file : m_files) {
        std::vector<Document> documents;
        std::ranges::transform(file.earlier, std::back_inserter(documents), &Earlier::document);
        carried.emplace_back(corpus, documents, corrections, progress);
    }
    if (std::ranges::all_of(carried, &CarriedCorrections::isDone)) {
        return;
    }
    AnalysisOptions splitting = m_request.analysis;
    splitting.parser = ParserChoice::None;
    Analyzer analyzer(splitting, m_request.threads);
    SourceLog log;
    const auto addPassage = [&](Passage&& passage) {
        const std::uint64_t fingerprint = log.add(passage);
        if (const std::size_t file = log.rows().size(); file < carried.size() && !carried[file].isDone()) {
            analyzer.annotate(passage);
            if (PassageCorrections found = carried[file].match(passage); !found.empty()) {
                m_corrections.emplace(fingerprint, std::move(found));
            }
        }
    };
    readInputs(m_request.inputs, m_request.readOptions(),
               {.passages = addPassage,
                .problems = ignoreProblem,
                .files =
                    [&log](const FilePreview& file) {
                        log.endFile(file.name);
                    }},
               progress);
    for (const CarriedCorrections& file : carried) {
        std::ranges::move(file.unmatched(), std::back_inserter(m_lost));
    }
}

std::int64_t Replacement::droppedDocuments() const
{
    std::int64_t count = 0;
    for (const File& file : m_files) {
        count += std::ssize(file.earlier);
    }
    return count;
}

std::vector<Problem> Replacement::notes() const
{
    std::vector<Problem> notes;
    notes.push_back({.cause = QObject::tr("documents that were replaced: %1").arg(droppedDocuments())});
    for (const CarriedCorrections::Corrected& lost : m_lost) {
        notes.push_back(
            {.cause = QObject::tr("the corrections of what was sentence %1 in \"%2\" were dropped")
                          .arg(QString::number(lost.sentence + 1), lost.document)});
    }
    return notes;
}

void Replacement::reserveNames(DocumentRegister& documents) const
{
    for (const File& file : m_files) {
        for (const Earlier& earlier : file.earlier) {
            const std::string& name = earlier.document.heading.name;
            if (earlier.successor && isOwnName(name, earlier.nameAsRead)) {
                documents.reserve(file.openings[*earlier.successor], name);
            }
        }
    }
}

PassageCorrections Replacement::admit(const Passage& passage, std::uint64_t fingerprint)
{
    if (passage.heading) {
        m_storedNames.emplace(fingerprint, QString::fromStdString(passage.heading->name));
    }
    auto corrections = m_corrections.extract(fingerprint);
    return corrections ? std::move(corrections.mapped()) : PassageCorrections();
}

void Replacement::requireAsPlanned(const std::vector<SourceRow>& sources) const
{
    if (sources != m_sources) {
        throw Error(QObject::tr("a file changed while it was read, so nothing was replaced"));
    }
    if (!m_corrections.empty() && !m_request.dropsCorrections) {
        throw Error(QObject::tr("a corrected document now repeats another; nothing was changed. To read the "
                                "files all the same, allow corrections to be dropped"));
    }
}

QSet<QString> Replacement::passedOn(const QSet<QString>& picked) const
{
    const auto nameOfEarlier = [](const Earlier& earlier) {
        return QString::fromStdString(earlier.document.heading.name);
    };
    QSet<QString> former;
    std::vector<std::uint64_t> heirs;
    for (const File& file : m_files) {
        // A file that was picked whole stays so when it is cut into other documents.
        bool passesWhole = !file.earlier.empty();
        for (const Earlier& earlier : file.earlier) {
            const bool isPicked = picked.contains(nameOfEarlier(earlier));
            passesWhole = passesWhole && isPicked && !earlier.successor;
            if (isPicked && earlier.successor) {
                former.insert(nameOfEarlier(earlier));
                heirs.push_back(file.openings[*earlier.successor]);
            }
        }
        if (passesWhole) {
            std::ranges::transform(file.earlier, std::inserter(former, former.end()), nameOfEarlier);
            heirs.insert(heirs.end(), file.openings.begin(), file.openings.end());
        }
    }
    QSet<QString> names = picked - former;
    for (const std::uint64_t opening : heirs) {
        if (const auto stored = m_storedNames.find(opening); stored != m_storedNames.end()) {
            names.insert(stored->second);
        }
    }
    return names;
}

void Replacement::adjust(const Database& database, qint64 corpus) const
{
    renumberSentences(database, corpus, m_kept);
    if (m_kept.size().documents == 0) {
        database.execute("DELETE FROM imports WHERE corpus = ?", {corpus});
        database.execute("UPDATE corpora SET language = ? WHERE id = ?",
                         {m_request.analysis.language, corpus});
    }
    for (Subcorpus& subcorpus : subcorpusRows(database, corpus)) {
        if (QSet<QString> picked = passedOn(subcorpus.picked); picked != subcorpus.picked) {
            subcorpus.picked = std::move(picked);
            removeSubcorpusRow(database, corpus, subcorpus.name);
            addSubcorpusRow(database, corpus, subcorpus);
        }
    }
}

} // namespace syntagma
