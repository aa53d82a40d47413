// Runs syntagma-cli, for the tests that syntagma_cli_test() builds.
#pragma once

#include <QProcess>

namespace syntagma {

constexpr int longestRunMs = 120'000;

struct Result {
    int status = -1;
    QString output;
    QString errors;
};

/// The program at work, in the C locale.
class Program : public QProcess {
public:
    explicit Program(const QStringList& arguments, const QString& outputFile = {})
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("LC_ALL", "C");
        setProcessEnvironment(environment);
        setStandardOutputFile(outputFile);
        start(SYNTAGMA_CLI, arguments);
    }

    Result finish(const QByteArray& input = {})
    {
        write(input);
        closeWriteChannel();
        waitForFinished(longestRunMs);
        return {exitStatus() == NormalExit ? exitCode() : -1, readAllStandardOutput(),
                readAllStandardError()};
    }
};

inline Result run(const QStringList& arguments, const QByteArray& input = {})
{
    return Program(arguments).finish(input);
}

/// The cells of one column of a TSV table, without its heading.
inline QStringList column(const Result& result, int index)
{
    QStringList cells;
    for (const QString& row : result.output.split('\n', Qt::SkipEmptyParts).mid(1)) {
        cells << row.section('\t', index, index);
    }
    return cells;
}

} // namespace syntagma
