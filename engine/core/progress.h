// The line between a long job and whoever waits for it: progress goes out, cancellation comes in.
#pragma once

#include <QString>

#include <atomic>
#include <chrono>
#include <cstdint>
#include <functional>
#include <mutex>

namespace syntagma {

/// Unwinds a cancelled job. It is an outcome, so it is no Error and no std::exception.
struct Cancelled {};

struct ProgressReport {
    QString stage;
    std::int64_t done = 0;
    std::int64_t total = 0; ///< 0 where unknown.
};

/// Every member may be called from any thread.
class Progress {
public:
    using Listener = std::function<void(const ProgressReport&)>;

    Progress() = default;
    /// The listener runs on the reporting thread, at most ten times a second.
    explicit Progress(Listener listener) : m_listener(std::move(listener)) {}

    void cancel() { m_cancelled = true; }
    [[nodiscard]] bool isCancelled() const { return m_cancelled; }
    /// Throws Cancelled once cancel() has been called. Long loops call this or report().
    void check() const
    {
        if (m_cancelled.load(std::memory_order_relaxed)) [[unlikely]] {
            throw Cancelled();
        }
    }
    /// Tells the listener, then does as check().
    void report(const QString& stage, std::int64_t done, std::int64_t total);

private:
    Listener m_listener;
    std::atomic<bool> m_cancelled = false;
    std::mutex m_mutex;
    std::chrono::steady_clock::time_point m_nextReport;
};

} // namespace syntagma
