#include "engine/project/engine.h"

#include <condition_variable>
#include <deque>
#include <thread>

namespace syntagma {

class Engine::LaneThread {
public:
    void post(std::function<void()> task)
    {
        const std::scoped_lock lock(m_mutex);
        m_tasks.push_back(std::move(task));
        m_hasTask.notify_one();
    }

    Workspace& workspace() { return *m_workspace; }

    /// Those whose end has not been seen on the main thread, oldest first.
    std::deque<std::shared_ptr<Job>> jobs;

private:
    /// Empty once the thread is to stop and nothing is left.
    std::function<void()> nextTask(const std::stop_token& stop)
    {
        std::unique_lock lock(m_mutex);
        if (!m_hasTask.wait(lock, stop, [this] { return !m_tasks.empty(); })) {
            return {};
        }
        std::function<void()> task = std::move(m_tasks.front());
        m_tasks.pop_front();
        return task;
    }

    void work(const std::stop_token& stop)
    {
        while (const std::function<void()> task = nextTask(stop)) {
            task();
        }
        m_workspace.reset(); // A connection must be closed by the thread that opened it.
    }

    std::mutex m_mutex;
    std::condition_variable_any m_hasTask;
    std::deque<std::function<void()>> m_tasks;
    std::optional<Workspace> m_workspace{std::in_place};
    std::jthread m_thread{std::bind_front(&LaneThread::work, this)};
};

Engine::Engine(QObject* parent)
    : QObject(parent), m_lanes{std::make_unique<LaneThread>(), std::make_unique<LaneThread>()}
{
}

Engine::~Engine()
{
    for (const auto& lane : m_lanes) {
        for (const std::shared_ptr<Job>& job : lane->jobs) {
            job->onEnd(nullptr);
            job->abandon();
        }
    }
}

Engine::LaneThread& Engine::laneThread(Lane lane) const
{
    return *m_lanes[static_cast<std::size_t>(lane)];
}

Workspace& Engine::workspaceOf(Lane lane) const
{
    return laneThread(lane).workspace();
}

void Engine::setProjectPath(const QString& path)
{
    m_projectPath = path;
    for (const auto& lane : m_lanes) {
        lane->post([&workspace = lane->workspace(), path] { workspace.setProjectPath(path); });
    }
}

bool Engine::isBusy(Lane lane) const
{
    return !laneThread(lane).jobs.empty();
}

Request Engine::enqueue(Lane lane, const std::shared_ptr<Job>& job)
{
    job->onProgress([this, lane](const ProgressReport& report) { emit progressed(lane, report); });
    job->onEnd([this, lane] { noteEnd(lane); });
    const bool wasBusy = isBusy(lane);
    laneThread(lane).jobs.push_back(job);
    laneThread(lane).post([job] { job->run(); });
    if (!wasBusy) {
        emit busyChanged(lane, true);
    }
    return Request(job);
}

void Engine::noteEnd(Lane lane)
{
    laneThread(lane).jobs.pop_front();
    if (!isBusy(lane)) {
        emit busyChanged(lane, false);
    }
}

} // namespace syntagma
