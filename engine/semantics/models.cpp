#include "engine/semantics/models.h"

#include "engine/core/error.h"
#include "engine/core/model_file.h"
#include "engine/core/resources.h"

#include <QDir>

namespace syntagma::semantics {
namespace {

constexpr ModelFormat senseFormat{"senses", 1};

} // namespace

QString modelPath(const QString& folder, const char* file)
{
    if (!folder.isEmpty() && !QDir(folder).exists()) {
        throw Error(folder, QObject::tr("there is no such model folder"));
    }
    return !folder.isEmpty() && QDir(folder).exists(file) ? QDir(folder).filePath(file)
                                                          : resourcePath(QStringLiteral("models/en/") + file);
}

ChartModels ChartModels::load(const QString& folder)
{
    return {std::make_shared<AttachmentModel>(AttachmentModel::load(modelPath(folder, attachmentModelFile))),
            std::make_shared<Counts>(loadCounts(modelPath(folder, senseModelFile)))};
}

Counts loadCounts(const QString& path)
{
    const std::string content = readModelFile(path, senseFormat);
    ByteReader reader(content, path);
    return Counts::read(reader);
}

void saveCounts(const Counts& counts, const QString& path)
{
    ByteWriter writer;
    counts.write(writer);
    writeModelFile(path, senseFormat, writer.bytes());
}

} // namespace syntagma::semantics
