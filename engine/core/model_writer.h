// The folder that a training fills, and the table of what it wrote there.
#pragma once

#include "engine/core/table.h"

#include <QDir>

namespace syntagma {

class ModelWriter {
public:
    /// Creates the folder, so that a bad path is refused before the training. Raises an Error.
    explicit ModelWriter(const QString& folder);
    /// Removes a folder that it has created and that is still empty.
    ~ModelWriter();
    Q_DISABLE_COPY_MOVE(ModelWriter)

    /// `write` is given the file's path.
    void save(const QString& name, std::int64_t sentences, const std::function<void(const QString&)>& write);
    template <typename Model>
    void save(const Model& model, const char* name, std::int64_t sentences)
    {
        save(name, sentences, [&model](const QString& path) { model.save(path); });
    }

    /// Columns file, sentences and bytes.
    [[nodiscard]] const Table& files() const { return m_files; }

private:
    QDir m_folder;
    bool m_isNew;
    Table m_files;
};

} // namespace syntagma
