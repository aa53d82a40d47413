// Work that needs no project, done away from the GUI thread.
#pragma once

#include "engine/core/progress.h"

#include <QObject>

#include <memory>

namespace syntagma::ui {

/// "Indexing: 40%", for a page's notice.
QString percentOf(const ProgressReport& report);

/// Runs one piece of work at a time on the thread pool. Starting another, or destroying this, cancels the one
/// before and drops its outcome. Work must therefore own all that it touches.
class Background : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;
    ~Background() override;

    /// `work` takes a Progress& and returns a value, which `receive` is given on the GUI thread.
    template <typename Work, typename Receiver>
    void run(Work work, Receiver receive)
    {
        start([work = std::move(work), receive = std::move(receive)](Progress& progress) -> Delivery {
            return [receive, result = work(progress)]() mutable {
                receive(std::move(result));
            };
        });
    }
    void cancel();
    [[nodiscard]] bool isRunning() const { return m_progress != nullptr; }

signals:
    void progressed(const syntagma::ProgressReport& report);
    void failed(const QString& message);

private:
    using Delivery = std::function<void()>;
    void start(std::function<Delivery(Progress&)> work);

    std::shared_ptr<Progress> m_progress;
    int m_run = 0;
};

} // namespace syntagma::ui
