#include "engine/formats/preview.h"

#include "engine/formats/input/input_files.h"
#include "engine/formats/source_reader.h"

#include <QObject>

namespace syntagma {
namespace {

// Thrown to stop reading.
struct EnoughOfFile {};
struct EnoughFiles {};

class Previewer {
public:
    Previewer(const ReadOptions& options, Progress& progress, PreviewLimits limits)
        : m_progress(progress), m_limits(limits), m_reader(options, m_sinks, progress, ReadingDepth::Opening)
    {
    }

    std::vector<FilePreview> preview(const std::vector<InputFile>& files)
    {
        const SourceSinks sinks{.sources = [this](ByteSource& source) { addSource(source); },
                                .problems =
                                    [this](const Problem& problem) {
                                        addFault(problem);
                                    }};
        const auto meter = [this](std::size_t /*bytes*/) {
            m_progress.check();
        };
        try {
            for (const InputFile& file : files) {
                unpack(file, meter, sinks);
            }
            for (const Problem& problem : m_reader.unpairedFiles()) {
                addFile(problem.file).skipReason = problem.cause;
            }
        } catch (const EnoughFiles&) {
            // Those after the limit are only counted.
        }
        return std::move(m_files);
    }

private:
    FilePreview& addFile(const QString& name)
    {
        if (m_files.size() >= m_limits.files) {
            throw EnoughFiles();
        }
        return m_files.emplace_back(FilePreview{.name = name});
    }

    void addSource(ByteSource& source)
    {
        FilePreview& file = addFile(source.name());
        file.size = source.size();
        m_passages = 0;
        try {
            if (m_reader.read(source, file) == SourceReader::Outcome::AwaitsOtherHalf) {
                m_files.pop_back();
            }
        } catch (const UnreadableInput& error) {
            file.skipReason = error.problem().cause;
        } catch (const EnoughOfFile&) {
            // The rest of the file is not looked at.
        }
    }

    void addFault(const Problem& problem)
    {
        if (!m_files.empty() && m_files.back().name == problem.file) {
            m_files.back().problems.push_back(problem);
        } else {
            addFile(problem.file).skipReason = problem.cause;
        }
    }

    void addProblem(const Problem& problem)
    {
        constexpr std::size_t mostProblems = 20;
        m_files.back().problems.push_back(problem);
        if (m_files.back().problems.size() >= mostProblems) {
            throw EnoughOfFile();
        }
    }

    void addPassage(const Passage& passage)
    {
        constexpr qsizetype openingSize = 400;
        if (passage.heading && m_passages < m_limits.documents) {
            m_files.back().documents.push_back(
                {*passage.heading, QString::fromStdString(passage.text).left(openingSize).trimmed()});
        }
        // Counting passages, not documents, keeps one long document from being read to its end.
        if (++m_passages >= m_limits.documents) {
            throw EnoughOfFile();
        }
    }

    Progress& m_progress;
    PreviewLimits m_limits;
    const ReadSinks m_sinks{.passages = [this](Passage&& passage) { addPassage(passage); },
                            .problems =
                                [this](const Problem& problem) {
                                    addProblem(problem);
                                }};
    SourceReader m_reader;
    std::vector<FilePreview> m_files;
    std::size_t m_passages = 0;
};

} // namespace

InputPreview previewInputs(const QStringList& inputs, const ReadOptions& options, Progress& progress,
                           PreviewLimits limits)
{
    Previewer previewer(options, progress, limits);
    const std::vector<InputFile> files = listInputs(inputs, progress);
    return {.files = previewer.preview(files), .fileCount = std::ssize(files), .totalSize = totalSize(files)};
}

} // namespace syntagma
