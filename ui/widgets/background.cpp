#include "ui/widgets/background.h"

namespace syntagma::ui {

QString percentOf(const ProgressReport& report)
{
    return report.total > 0
               ? Background::tr("%1: %2%").arg(report.stage).arg(100 * report.done / report.total)
               : report.stage;
}

void Background::start(const std::shared_ptr<Job>& job)
{
    m_request = Request(job);
    job->onProgress([this](const ProgressReport& report) { emit progressed(report); });
    job->runOnPool();
}

} // namespace syntagma::ui
