// Where a command's results, warnings and progress go, and the options that every command takes.
#pragma once

#include "engine/core/error.h"
#include "engine/core/progress.h"
#include "engine/formats/tables/table_writer.h"

namespace syntagma::cli {

struct CommonOptions {
    QString corpus; ///< With the subcorpus, once a command runs: see CorpusName.
    QString subcorpus;
    TableFormat format = TableFormat::Tsv;
    std::optional<std::size_t> limit;
    int threads = 0;
};

/// Whoever read the output has stopped, as `head` does. The command ends quietly.
struct OutputClosed {};

class Console {
public:
    Console();

    CommonOptions options;

    // Standard output, from one thread. A failed write raises an Error or OutputClosed.
    void write(std::string_view text);
    void flush();
    /// In the chosen format, up to the limit.
    void print(Table table);
    /// Prints rows as `list` hands them over.
    void print(std::vector<Column> columns, const std::function<void(const std::function<void(Row)>&)>& list);

    // Standard error, from any thread.
    void tell(const QString& message);
    /// Tells of input that was skipped, and remembers it for the exit status.
    [[nodiscard]] ProblemSink problems();
    [[nodiscard]] ProblemSink notes();
    /// Shown on a terminal only.
    [[nodiscard]] Progress& progress() { return m_progress; }

    [[nodiscard]] bool hadProblems() const { return m_hadProblems; }

private:
    void showProgress(const ProgressReport& report);
    /// With the mutex held.
    void eraseProgress();

    std::string m_output;
    std::mutex m_mutex;
    bool m_showsProgress = false;
    std::atomic<bool> m_hadProblems = false;
    Progress m_progress;
};

} // namespace syntagma::cli
