#include "engine/core/progress.h"

namespace syntagma {

void Progress::report(const QString& stage, std::int64_t done, std::int64_t total)
{
    constexpr std::chrono::milliseconds interval(100);
    if (m_listener) {
        const std::scoped_lock lock(m_mutex);
        const auto now = std::chrono::steady_clock::now();
        if (now >= m_nextReport) {
            m_nextReport = now + interval;
            m_listener({stage, done, total});
        }
    }
    check();
}

} // namespace syntagma
