// A widget's place for jobs that would hold up the engine's lanes, or need no project.
#pragma once

#include "engine/core/job.h"

#include <QObject>

namespace syntagma::ui {

/// "Indexing: 40%", for a page's notice.
QString percentOf(const ProgressReport& report);

/// Runs one piece of work at a time on the thread pool. Starting another, or destroying this, cancels the one
/// before and drops its outcome. Work must therefore own all that it touches.
class Background : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// `work` takes a Progress& and returns a value, which `receive` is given on the GUI thread.
    template <typename Work, typename Receiver>
    void run(Work work, Receiver receive)
    {
        auto done = [this, receive = std::move(receive)](auto outcome) mutable {
            if (outcome.value) {
                receive(std::move(*outcome.value));
            } else if (outcome.error) {
                emit failed(outcome.error->message());
            }
        };
        start(Job::create(this, std::move(work), std::move(done)));
    }
    void cancel() { m_request = {}; }
    [[nodiscard]] bool isRunning() const { return m_request.isPending(); }

signals:
    void progressed(const syntagma::ProgressReport& report);
    void failed(const QString& message);

private:
    void start(const std::shared_ptr<Job>& job);

    Request m_request;
};

} // namespace syntagma::ui
