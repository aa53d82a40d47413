#include "engine/core/job.h"

#include "engine/core/postbox.h"

#include <QThreadPool>

namespace syntagma {
namespace {

/// No error and no value is how a cancelled job ends.
std::optional<Problem> errorOfJob(const std::function<void()>& job)
{
    try {
        job();
        return {};
    } catch (const Cancelled&) {
        return {};
    } catch (const Error& error) {
        return error.problem();
    } catch (const std::bad_alloc&) {
        return Problem{.cause = QObject::tr("there is not enough memory")};
    } catch (const std::exception& error) {
        return Problem{.cause = QString::fromUtf8(error.what())};
    }
}

} // namespace

Job::Job(QObject* context, std::function<void(Progress&)> work, Deliver deliver)
    : m_postbox(Postbox::ofMainThread()),
      m_work(std::move(work)),
      m_progress([this](const ProgressReport& report) {
          m_postbox.post([self = shared_from_this(), report] {
              if (self->isPending() && self->m_progressed) {
                  self->m_progressed(report);
              }
          });
      }),
      m_context(context),
      m_deliver(std::move(deliver))
{
    m_contextWatch = QObject::connect(context, &QObject::destroyed, [this] { abandon(); });
}

Job::~Job()
{
    QObject::disconnect(m_contextWatch);
}

void Job::run()
{
    const std::optional<Problem> error = errorOfJob([this, work = std::exchange(m_work, nullptr)] {
        m_progress.check();
        work(m_progress);
    });
    m_postbox.post([self = shared_from_this(), error] { self->finish(error); });
}

void Job::runOnPool()
{
    QThreadPool::globalInstance()->start([self = shared_from_this()] { self->run(); });
}

void Job::abandon()
{
    cancel();
    m_deliver = nullptr;
}

void Job::finish(const std::optional<Problem>& error)
{
    QObject::disconnect(std::exchange(m_contextWatch, {}));
    if (const std::function<void()> ended = std::exchange(m_ended, nullptr)) {
        ended();
    }
    if (const Deliver deliver = std::exchange(m_deliver, nullptr); deliver && m_context) {
        deliver(error);
    }
}

Request& Request::operator=(Request&& other) noexcept
{
    const Request earlier(std::exchange(m_job, std::exchange(other.m_job, nullptr)));
    return *this;
}

Request::~Request()
{
    if (m_job) {
        m_job->abandon();
    }
}

void Request::cancel()
{
    if (m_job) {
        m_job->cancel();
    }
}

} // namespace syntagma
