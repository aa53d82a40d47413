#include "engine/formats/input/input_files.h"

#include "engine/formats/input/archive.h"
#include "engine/formats/input/file_kind.h"

#include <QDir>
#include <QSet>

#include <algorithm>

namespace syntagma {
namespace {

/// The index and the data of the dictd dictionary that the path is part of; empty if it is part of none.
QStringList dictionaryFiles(const QString& path)
{
    const QString suffix = suffixOf(path);
    if (suffix != "index" && suffix != "dict") {
        return {};
    }
    const QString stem = uncompressedName(path).chopped(suffix.size());
    for (const char* data : {"dict", "dict.dz"}) {
        if (QFileInfo(stem + "index").isFile() && QFileInfo(stem + data).isFile()) {
            return {stem + "index", stem + data};
        }
    }
    return {};
}

class Listing {
public:
    explicit Listing(const Progress& progress) : m_progress(progress) {}

    void addInput(const QString& path)
    {
        const std::size_t earlierFiles = m_files.size();
        const bool isNewFolder = QFileInfo(path).isDir() && !m_seen.contains(QDir(path).canonicalPath());
        const qsizetype earlierRepeats = m_repeats;
        add(path);
        if (isNewFolder && m_files.size() == earlierFiles && m_repeats == earlierRepeats) {
            m_files.push_back({.path = path, .fault = QObject::tr("is a folder without files")});
        }
    }

    std::vector<InputFile> takeFiles() { return std::move(m_files); }

private:
    void add(const QString& path)
    {
        m_progress.check();
        const QStringList dictionary = dictionaryFiles(path);
        for (const QString& part : dictionary.isEmpty() ? QStringList(path) : dictionary) {
            const QFileInfo info(part);
            if (!info.exists()) {
                m_files.push_back({.path = part, .fault = QObject::tr("does not exist")});
            } else if (!isFirstVisit(info)) {
                ++m_repeats;
            } else if (info.isDir()) {
                addFolder(part);
            } else {
                m_files.push_back({.path = part, .size = info.size()});
            }
        }
    }

    void addFolder(const QString& path)
    {
        const QDir folder(path);
        if (!folder.isReadable()) {
            m_files.push_back({.path = path, .fault = QObject::tr("is a folder that may not be read")});
            return;
        }
        QStringList names =
            folder.entryList(QDir::AllEntries | QDir::System | QDir::NoDotAndDotDot, QDir::NoSort);
        names.removeIf(isLitter);
        names.sort();
        for (const QString& name : names) {
            const QFileInfo info(folder.path() == "." ? name : folder.filePath(name));
            // Opening a pipe or a device could wait for ever, so only one that is named outright is read.
            if (info.exists() && !info.isFile() && !info.isDir()) {
                m_files.push_back({.path = info.filePath(), .fault = QObject::tr("is not a regular file")});
            } else {
                add(info.filePath());
            }
        }
    }

    bool isFirstVisit(const QFileInfo& info)
    {
        const QString canonical = info.canonicalFilePath();
        const qsizetype earlier = m_seen.size();
        m_seen.insert(canonical.isEmpty() ? info.filePath() : canonical);
        return m_seen.size() > earlier;
    }

    const Progress& m_progress;
    QSet<QString> m_seen;
    qsizetype m_repeats = 0;
    std::vector<InputFile> m_files;
};

bool isLitterIn(const ByteSource& archive, const ByteSource& member)
{
    return std::ranges::any_of(QStringView(member.name()).mid(archive.name().size()).split('/'), isLitter);
}

void unpackAt(int depth, ByteSource& source, const SourceSinks& sinks)
{
    constexpr int deepestNesting = 8;
    const Packing packing = foreignKind(source).isEmpty() ? packingOf(source) : Packing::None;
    QString fault;
    if (packing == Packing::None) {
        if (source.fault().isEmpty() || !source.peek().empty()) {
            sinks.sources(source);
        }
    } else if (depth == deepestNesting) {
        fault = QObject::tr("is nested in too many archives (more than %1)").arg(deepestNesting);
    } else {
        Archive archive(source, packing);
        while (const std::unique_ptr<ByteSource> member = archive.nextMember()) {
            if (!isLitterIn(source, *member)) {
                unpackAt(depth + 1, *member, sinks);
            }
        }
        fault = archive.fault();
    }
    if (!source.fault().isEmpty()) {
        fault = source.fault();
    }
    if (!fault.isEmpty()) {
        sinks.problems({.file = source.name(), .cause = fault});
    }
}

} // namespace

std::vector<InputFile> listInputs(const QStringList& inputs, const Progress& progress)
{
    Listing listing(progress);
    for (const QString& input : inputs) {
        listing.addInput(input);
    }
    return listing.takeFiles();
}

std::int64_t totalSize(const std::vector<InputFile>& files)
{
    std::int64_t total = 0;
    for (const InputFile& file : files) {
        total += file.size;
    }
    return total;
}

void unpack(ByteSource& source, const SourceSinks& sinks)
{
    unpackAt(0, source, sinks);
}

void unpack(const InputFile& file, const DescriptorSource::Meter& meter, const SourceSinks& sinks)
{
    QFile opened(file.path);
    if (!file.fault.isEmpty()) {
        sinks.problems({.file = file.path, .cause = file.fault});
    } else if (!opened.open(QIODevice::ReadOnly | QIODevice::Unbuffered)) {
        sinks.problems(
            {.file = file.path, .cause = QObject::tr("cannot be read: %1").arg(opened.errorString())});
    } else {
        DescriptorSource source(opened.handle(), file.path, file.size, meter);
        unpack(source, sinks);
    }
}

} // namespace syntagma
