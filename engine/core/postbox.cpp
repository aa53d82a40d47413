#include "engine/core/postbox.h"

namespace syntagma {

Postbox& Postbox::ofMainThread()
{
    static Postbox postbox;
    return postbox;
}

Postbox::Postbox()
{
    connect(this, &Postbox::posted, this, &Postbox::deliverOldest, Qt::QueuedConnection);
}

void Postbox::post(std::function<void()> call)
{
    std::unique_lock lock(m_mutex);
    m_calls.push_back(std::move(call));
    lock.unlock();
    emit posted();
}

void Postbox::deliverOldest()
{
    std::unique_lock lock(m_mutex);
    const std::function<void()> call = std::move(m_calls.front());
    m_calls.pop_front();
    lock.unlock();
    call();
}

} // namespace syntagma
