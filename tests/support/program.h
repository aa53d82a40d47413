// Runs syntagma-cli, for the tests that syntagma_cli_test() builds.
#pragma once

#include <QMap>
#include <QProcess>

#include <sys/resource.h>

namespace syntagma {

constexpr int longestRunMs = 120'000;

struct Result {
    int status = -1;
    QString output;
    QString errors;
};

struct Surroundings {
    QString outputFile;
    QString folder;
    QMap<QString, QString> variables;
    std::function<void()> beforeStart; ///< Runs in the new process.
};

/// The program at work, in the C locale.
class Program : public QProcess {
public:
    explicit Program(const QStringList& arguments, const Surroundings& surroundings = {})
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("LC_ALL", "C");
        for (const auto& [name, value] : surroundings.variables.toStdMap()) {
            environment.insert(name, value);
        }
        setProcessEnvironment(environment);
        setStandardOutputFile(surroundings.outputFile);
        setWorkingDirectory(surroundings.folder);
        setChildProcessModifier(surroundings.beforeStart);
        start(SYNTAGMA_CLI, arguments);
        waitForStarted(longestRunMs);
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

struct Caps {
    rlim_t megabytes = 0;
    rlim_t cpuSeconds = 0;
    rlim_t cpuSecondsUnderSanitizer = cpuSeconds;
};

/// For Surroundings::beforeStart. A program that passes a cap dies, and so has no exit status.
inline std::function<void()> capResources(Caps caps)
{
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
    const rlimit memory{RLIM_INFINITY, RLIM_INFINITY}; // The sanitizers reserve terabytes.
    const rlimit time{caps.cpuSecondsUnderSanitizer, caps.cpuSecondsUnderSanitizer};
#else
    const rlimit memory{caps.megabytes << 20, caps.megabytes << 20};
    const rlimit time{caps.cpuSeconds, caps.cpuSeconds};
#endif
    return [memory, time] {
        ::setrlimit(RLIMIT_DATA, &memory);
        ::setrlimit(RLIMIT_CPU, &time);
    };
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
