// A file that is written piece by piece, and takes the place of what was there only once it is whole.
#pragma once

#include <QSaveFile>

#include <string_view>

namespace syntagma {

/// Every failure raises an Error that names the file. Without commit(), nothing is changed or left behind.
class FileReplacement {
public:
    explicit FileReplacement(const QString& path);

    void write(std::string_view bytes);
    void commit();

private:
    void require(bool succeeded) const;
    [[noreturn]] void fail(const QString& reason) const;

    QSaveFile m_file;
};

} // namespace syntagma
