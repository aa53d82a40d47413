#include "engine/formats/documents/pdf/file.h"

#include "engine/core/unicode.h"
#include "engine/formats/documents/pdf/extraction.h"
#include "engine/formats/input/byte_source.h"
#include "engine/formats/input/scanning.h"

#include <QCoreApplication>
#include <QDir>
#include <QProcess>

#include <charconv>
#include <cmath>

namespace syntagma::pdf {
namespace {

using scanning::takeUntil;

double takeLength(std::string_view& record)
{
    const std::string_view field = takeUntil(record, '\t');
    double length = 0;
    std::from_chars(field.data(), field.data() + field.size(), length);
    constexpr double beyondAnyPage = 1e6;
    return std::abs(length) < beyondAnyPage ? length : 0;
}

void addWordRecord(std::string_view record, Page& page)
{
    Line word;
    word.left = takeLength(record);
    const double top = takeLength(record);
    word.right = takeLength(record);
    word.middle = (top + takeLength(record)) / 2;
    word.size = std::max(takeLength(record), 1.0);
    const auto style = static_cast<int>(takeLength(record));
    word.isBold = (style & Bold) != 0;
    word.isFixed = (style & Fixed) != 0;
    word.text = scanning::oneLine(scanning::withoutControls(record));
    if ((style & Turned) != 0) {
        page.turnedText.append(word.text) += ' ';
    } else if (!word.text.empty()) {
        page.addWord(std::move(word));
    }
}

void addRecord(std::string_view line, File& file)
{
    std::string_view record = line.substr(1, line.size() - 2);
    if (line.front() == fieldMark && file.pageCount == 0) {
        const std::string name = lowerSpelling(takeUntil(record, '\t'));
        file.metadata.push_back({name, std::string(record)});
    } else if (line.front() == countMark) {
        file.pageCount = scanning::numberIn(record).value_or(0);
    } else if (line.front() == pageMark) {
        const double width = takeLength(record);
        file.pages.push_back({.width = width, .height = takeLength(record)});
    } else if (line.front() == wordMark && !file.pages.empty()) {
        addWordRecord(record, file.pages.back());
    }
}

/// Adds the pages after those that the file has. Returns the exit status, or -1 for a crash or a limit.
int extract(const QString& name, std::string_view bytes, int mostPages, File& file, const Progress& progress)
{
    constexpr int cancellationInterval = 100;
    const QString program =
        QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../libexec/syntagma/syntagma-pdf");
    QProcess process;
    process.setStandardErrorFile(QProcess::nullDevice());
    process.start(program,
                  {QString::number(file.pages.size()), QString::number(mostPages - std::ssize(file.pages))});
    if (!process.waitForStarted()) {
        throw UnreadableInput(
            name,
            QObject::tr("cannot be read, since %1 does not start: %2").arg(program, process.errorString()));
    }
    process.write(bytes.data(), std::ssize(bytes));
    process.closeWriteChannel();
    while (process.state() != QProcess::NotRunning && !progress.isCancelled()) {
        process.waitForReadyRead(cancellationInterval);
        while (process.canReadLine()) {
            const QByteArray line = process.readLine();
            addRecord(std::string_view(line.data(), line.size()), file);
        }
    }
    process.kill();
    process.waitForFinished();
    progress.check();
    return process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
}

} // namespace

File readPages(const QString& name, std::string_view bytes, int mostPages, const ProblemSink& problems,
               const Progress& progress)
{
    constexpr int mostFailures = 3;
    File file;
    for (int failures = 1;; ++failures) {
        const int status = extract(name, bytes, mostPages, file, progress);
        if (status == lockedStatus) {
            throw UnreadableInput(name, QObject::tr("is encrypted; save a copy without the password"));
        }
        if (file.pageCount == 0) {
            throw UnreadableInput(name, QObject::tr("is damaged or cut short"));
        }
        if (status == EXIT_SUCCESS || std::ssize(file.pages) >= std::min(mostPages, file.pageCount)) {
            return file;
        }
        file.pages.emplace_back();
        problems(
            {.file = name,
             .cause = QObject::tr("page %1 is damaged, or needs more than %2 s or %3 MB, and was skipped")
                          .arg(file.pages.size())
                          .arg(mostSecondsForPage)
                          .arg(mostMegabytes)});
        if (failures == mostFailures && std::ssize(file.pages) < file.pageCount) {
            problems({.file = name,
                      .cause = QObject::tr("the pages after page %1 were not read").arg(file.pages.size())});
            return file;
        }
    }
}

} // namespace syntagma::pdf
