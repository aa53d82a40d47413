#include "engine/core/model_writer.h"

#include "engine/core/error.h"

#include <QObject>

namespace syntagma {

ModelWriter::ModelWriter(const QString& folder)
    : m_folder(folder),
      m_isNew(!m_folder.exists()),
      m_files{.columns = {{"file", QObject::tr("File")},
                          {"sentences", QObject::tr("Sentences"),
                           QObject::tr("The sentences that it was trained on")},
                          {"bytes", QObject::tr("Bytes")}}}
{
    if (!m_folder.mkpath(".")) {
        throw Error(folder, QObject::tr("the folder cannot be created"));
    }
}

ModelWriter::~ModelWriter()
{
    if (m_isNew) {
        QDir().rmdir(m_folder.path());
    }
}

void ModelWriter::save(const QString& name, std::int64_t sentences,
                       const std::function<void(const QString&)>& write)
{
    const QString path = m_folder.filePath(name);
    write(path);
    m_files.rows.push_back({path, sentences, std::int64_t{QFileInfo(path).size()}});
}

} // namespace syntagma
