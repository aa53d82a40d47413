#include "ui/widgets/background.h"

#include <QCoreApplication>
#include <QPointer>
#include <QThreadPool>

namespace syntagma::ui {

QString percentOf(const ProgressReport& report)
{
    return report.total > 0
               ? Background::tr("%1: %2%").arg(report.stage).arg(100 * report.done / report.total)
               : report.stage;
}

Background::~Background()
{
    cancel();
}

void Background::cancel()
{
    ++m_run;
    if (m_progress) {
        m_progress->cancel();
        m_progress.reset();
    }
}

void Background::start(std::function<Delivery(Progress&)> work)
{
    cancel();
    // Outcomes travel by way of the application, which outlives the pool's threads; this object may not.
    const auto post = [self = QPointer(this), run = m_run, application = qApp](auto deliver) {
        const auto deliverIfWanted = [self, run, deliver = std::move(deliver)] {
            if (self && self->m_run == run) {
                deliver(*self);
            }
        };
        QMetaObject::invokeMethod(application, deliverIfWanted, Qt::QueuedConnection);
    };
    const auto finish = [post](Delivery delivery) {
        post([delivery = std::move(delivery)](Background& self) {
            self.m_progress.reset();
            delivery();
        });
    };
    m_progress = std::make_shared<Progress>([post](const ProgressReport& report) {
        post([report](Background& self) { emit self.progressed(report); });
    });
    QThreadPool::globalInstance()->start([this, work = std::move(work), finish, progress = m_progress] {
        try {
            progress->check();
            finish(work(*progress));
        } catch (const Cancelled&) {
            // Whoever cancelled has moved on.
        } catch (const std::exception& error) {
            finish([this, message = QString::fromUtf8(error.what())] { emit failed(message); });
        }
    });
}

} // namespace syntagma::ui
