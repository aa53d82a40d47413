// Carries calls from any thread to the main one, in their order.
#pragma once

#include <QObject>

#include <deque>
#include <functional>
#include <mutex>

namespace syntagma {

/// The calls wait here, not in Qt's event queue, whose locks a thread sanitizer cannot see.
class Postbox : public QObject {
    Q_OBJECT

public:
    /// The first call must come from that thread.
    static Postbox& ofMainThread();

    void post(std::function<void()> call);

signals:
    void posted();

private:
    Postbox();
    void deliverOldest();

    std::mutex m_mutex;
    std::deque<std::function<void()>> m_calls;
};

} // namespace syntagma
