// The one way to do work away from the window's thread: a job runs on an engine's lane or on the thread
// pool, and its outcome arrives back here.
#pragma once

#include "engine/core/error.h"
#include "engine/core/progress.h"

#include <QPointer>

#include <memory>
#include <optional>

namespace syntagma {

/// A job's value, or its error, or neither if it was cancelled.
template <typename Value>
struct Outcome {
    std::optional<Value> value;
    std::optional<Problem> error;

    [[nodiscard]] bool cancelled() const { return !value && !error; }
};

class Postbox;

/// All members but run() are for the main thread, where all that is called back runs too.
class Job : public std::enable_shared_from_this<Job> {
public:
    using Deliver = std::function<void(std::optional<Problem>)>;

    /// `work(Progress&)` captures by value. `done(Outcome<Value>)` follows unless `context` is gone.
    template <typename Work, typename Done>
    static std::shared_ptr<Job> create(QObject* context, Work work, Done done)
    {
        const auto outcome = std::make_shared<Outcome<std::invoke_result_t<Work&, Progress&>>>();
        auto keepValue = [outcome, work = std::move(work)](Progress& progress) mutable {
            outcome->value.emplace(work(progress));
        };
        auto deliver = [outcome, done = std::move(done)](std::optional<Problem> error) mutable {
            outcome->error = std::move(error);
            done(std::move(*outcome));
        };
        return std::make_shared<Job>(context, std::move(keepValue), std::move(deliver));
    }
    Job(QObject* context, std::function<void(Progress&)> work, Deliver deliver);
    ~Job();

    /// The listener hears of progress for as long as the outcome is wanted.
    void onProgress(Progress::Listener listener) { m_progressed = std::move(listener); }
    /// The listener hears of the end before the outcome is delivered, and also where it is not.
    void onEnd(std::function<void()> listener) { m_ended = std::move(listener); }

    /// Does the work on the calling thread, once.
    void run();
    void runOnPool();

    /// Stops the work, but still delivers its outcome: cancelled, unless it was too late for that.
    void cancel() { m_progress.cancel(); }
    /// Stops the work, and drops its outcome.
    void abandon();
    /// True until the outcome is delivered or dropped.
    [[nodiscard]] bool isPending() const { return m_deliver && m_context; }

private:
    void finish(const std::optional<Problem>& error);

    // Shared with the thread that runs it.
    Postbox& m_postbox;
    std::function<void(Progress&)> m_work;
    Progress m_progress;

    QPointer<QObject> m_context;
    QMetaObject::Connection m_contextWatch;
    Deliver m_deliver;
    Progress::Listener m_progressed;
    std::function<void()> m_ended;
};

/// The claim on a job's outcome. Destroying it, or assigning the next request to it, abandons the job.
class [[nodiscard]] Request {
public:
    Request() = default;
    explicit Request(std::shared_ptr<Job> job) : m_job(std::move(job)) {}
    Request(Request&& other) noexcept = default;
    Request& operator=(Request&& other) noexcept;
    ~Request();

    /// As Job::cancel().
    void cancel();
    [[nodiscard]] bool isPending() const { return m_job && m_job->isPending(); }

private:
    std::shared_ptr<Job> m_job;
};

} // namespace syntagma
