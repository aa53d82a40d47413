// The engine's threads. The window submits a job and gets its outcome back on its own thread, so it never
// waits.
//
//     m_request = engine.submit(Lane::LookUp, this,
//         [name, word](Workspace& workspace, Progress& progress) {
//             return pairTable(*workspace.corpus(name), {.word = word}, progress);
//         },
//         [this](const Outcome<Table>& outcome) { show(outcome); });
#pragma once

#include "engine/core/job.h"
#include "engine/project/workspace.h"

#include <QObject>

#include <array>

namespace syntagma {

/// Each lane is a thread with its own Workspace, and runs its jobs in the order of their submission.
enum class Lane {
    LookUp,
    Long, ///< Import, export, training and evaluation.
};

/// Its members are for the main thread, where outcomes and signals arrive too.
class Engine : public QObject {
    Q_OBJECT

public:
    explicit Engine(QObject* parent = nullptr);
    /// Cancels every job and waits for the threads.
    ~Engine() override;

    /// The project of the jobs submitted from now on; empty for none. A lane opens it when a job first asks
    /// for it. To try a file first, let a job return `Project(path).corpora()`.
    void setProjectPath(const QString& path);
    [[nodiscard]] QString projectPath() const { return m_projectPath; }

    /// Runs `task(Workspace&, Progress&)` on the lane, then `done(Outcome<Value>)` here unless `context` or
    /// the request is gone. The task captures by value, and returns a value that refers to nothing in the
    /// workspace.
    template <typename Work, typename Done>
    Request submit(Lane lane, QObject* context, Work task, Done done)
    {
        auto work = [&workspace = workspaceOf(lane), task = std::move(task)](Progress& progress) mutable {
            return task(workspace, progress);
        };
        return enqueue(lane, Job::create(context, std::move(work), std::move(done)));
    }

    /// Whether the lane has jobs whose end has not yet been seen here.
    [[nodiscard]] bool isBusy(Lane lane) const;

signals:
    void progressed(syntagma::Lane lane, const syntagma::ProgressReport& report);
    void busyChanged(syntagma::Lane lane, bool busy);

private:
    class LaneThread;

    Request enqueue(Lane lane, const std::shared_ptr<Job>& job);
    void noteEnd(Lane lane);
    /// For the lane's thread alone to use.
    [[nodiscard]] Workspace& workspaceOf(Lane lane) const;
    [[nodiscard]] LaneThread& laneThread(Lane lane) const;

    QString m_projectPath;
    std::array<std::unique_ptr<LaneThread>, 2> m_lanes;
};

} // namespace syntagma
