#include "engine/core/parallel.h"

#include <QScopeGuard>
#include <QThread>

#include <atomic>
#include <condition_variable>
#include <deque>
#include <future>
#include <mutex>
#include <optional>
#include <thread>
#include <utility>

namespace syntagma {

namespace {

std::atomic<int>& usualThreadCount()
{
    static std::atomic<int> count = 0;
    return count;
}

} // namespace

int threadCount(int requested)
{
    const int count = requested > 0 ? requested : usualThreadCount().load();
    return count > 0 ? count : QThread::idealThreadCount();
}

void setUsualThreadCount(int count)
{
    usualThreadCount() = count;
}

namespace pipeline {
namespace {

/// Enough that one slow item does not leave the other workers without work.
constexpr std::size_t tasksPerWorker = 8;

/// Unwinds the producer after another stage has failed.
struct Stopped {};

/// The tasks under way, in the order of their submission.
class Conveyor {
public:
    explicit Conveyor(int workers) : m_capacity(tasksPerWorker * workers) {}

    void produce(const Producer& producer, ProducerThread thread)
    {
        producer([this, thread](Task task) {
            if (thread == ProducerThread::Calling) {
                makeRoom();
            }
            submit(std::move(task));
        });
        const std::scoped_lock lock(m_mutex);
        m_produced = true;
        m_hasWork.notify_all();
        m_hasResult.notify_one();
    }

    void work(int worker)
    {
        std::unique_lock lock(m_mutex);
        while (true) {
            m_hasWork.wait(lock, [this] { return m_failure || m_produced || m_started < m_slots.size(); });
            if (m_failure || m_started == m_slots.size()) {
                return;
            }
            Slot& slot = m_slots[m_started++];
            lock.unlock();
            slot.task.work(worker);
            lock.lock();
            slot.done = true;
            if (&slot == &m_slots.front()) {
                m_hasResult.notify_one();
            }
        }
    }

    void consume(const std::function<void()>& idle)
    {
        while (const std::optional<Task> task = nextResult(idle)) {
            task->consume();
        }
    }

    /// Runs a stage, and stops all the others if it throws.
    void guard(const std::function<void()>& stage)
    {
        try {
            stage();
        } catch (...) {
            const std::scoped_lock lock(m_mutex);
            if (!m_failure) {
                m_failure = std::current_exception();
            }
            m_hasRoom.notify_one();
            m_hasWork.notify_all();
            m_hasResult.notify_one();
        }
    }

    /// For when the threads have ended.
    void rethrowFailure() const
    {
        if (m_failure) {
            std::rethrow_exception(m_failure);
        }
    }

private:
    struct Slot {
        Task task;
        bool done = false;
    };

    /// For the thread that both fills and empties the slots.
    void makeRoom()
    {
        if (m_slots.size() < m_capacity) {
            return;
        }
        if (const std::optional<Task> task = nextResult({})) {
            task->consume();
        }
    }

    void submit(Task task)
    {
        std::unique_lock lock(m_mutex);
        m_hasRoom.wait(lock, [this] { return m_failure || m_slots.size() < m_capacity; });
        if (m_failure) {
            throw Stopped();
        }
        m_slots.push_back({std::move(task)});
        m_hasWork.notify_one();
    }

    std::optional<Task> nextResult(const std::function<void()>& idle)
    {
        const auto ready = [this] {
            return m_failure || (m_slots.empty() ? m_produced : m_slots.front().done);
        };
        std::unique_lock lock(m_mutex);
        if (idle && !ready()) {
            lock.unlock();
            idle();
            lock.lock();
        }
        m_hasResult.wait(lock, ready);
        if (m_failure || m_slots.empty()) {
            return {};
        }
        Task task = std::move(m_slots.front().task);
        m_slots.pop_front();
        --m_started;
        // Waking the producer for several tasks at a time saves switches between threads.
        if (m_slots.size() <= m_capacity * 3 / 4) {
            m_hasRoom.notify_one();
        }
        return task;
    }

    const std::size_t m_capacity;
    std::mutex m_mutex;
    std::condition_variable m_hasRoom;
    std::condition_variable m_hasWork;
    std::condition_variable m_hasResult;
    std::deque<Slot> m_slots;  ///< A deque, so that a slot stays in place while a worker has it.
    std::size_t m_started = 0; ///< The slots before this one have been taken by workers.
    bool m_produced = false;
    std::exception_ptr m_failure;
};

} // namespace

void run(int workers, const Producer& produce, const std::function<void()>& idle, ProducerThread thread)
{
    if (workers == 1) {
        produce([&](const Task& task) {
            task.work(0);
            task.consume();
            if (idle) {
                idle();
            }
        });
        return;
    }

    Conveyor conveyor(workers);
    std::vector<std::jthread> threads;
    conveyor.guard([&] {
        for (int worker = 0; worker < workers; ++worker) {
            threads.emplace_back([&, worker] { conveyor.guard([&] { conveyor.work(worker); }); });
        }
        if (thread == ProducerThread::Own) {
            threads.emplace_back([&] { conveyor.guard([&] { conveyor.produce(produce, thread); }); });
        } else {
            conveyor.produce(produce, thread);
        }
        conveyor.consume(idle);
    });
    threads.clear();
    conveyor.rethrowFailure();
}

} // namespace pipeline

void forEachRun(std::size_t count, std::size_t step, int threads,
                const std::function<void(std::size_t, std::size_t)>& work)
{
    std::atomic<std::size_t> next = 0;
    const auto takeRuns = [&] {
        // After an exception this leaves nothing for the others.
        const auto stop = qScopeGuard([&] { next = count; });
        for (std::size_t begin = next.fetch_add(step); begin < count; begin = next.fetch_add(step)) {
            work(begin, std::min(begin + step, count));
        }
    };
    std::vector<std::future<void>> others;
    for (std::size_t thread = 1; std::cmp_less(thread, threadCount(threads)) && thread * step < count;
         ++thread) {
        others.push_back(std::async(std::launch::async, takeRuns));
    }
    takeRuns();
    for (std::future<void>& other : others) {
        other.get();
    }
}

} // namespace syntagma
