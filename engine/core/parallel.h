// An ordered, bounded pipeline: one producer, several workers, and a consumer that sees the results in the
// order of the input, so that no result depends on the number of threads.
#pragma once

#include <functional>
#include <memory>
#include <vector>

namespace syntagma {

/// The given number of threads, or the usual number where it is 0.
int threadCount(int requested);
/// For the whole process. It begins as 0, which means one for each core.
void setUsualThreadCount(int count);

namespace pipeline {

/// One item on its way: `work` runs on a worker, whose number it is given, and `consume` afterwards.
struct Task {
    std::function<void(int worker)> work;
    std::function<void()> consume;
};

using Producer = std::function<void(const std::function<void(Task)>& submit)>;

/// A producer that reads a database must stay on the calling thread, and then takes turns with the consumer.
/// One that waits for its input needs a thread of its own.
enum class ProducerThread { Own, Calling };

void run(int workers, const Producer& produce, const std::function<void()>& idle, ProducerThread thread);

} // namespace pipeline

/// Calls `work(begin, end)` for the runs of at most `step` numbers that make up those below `count`, on any
/// of the threads. The runs are the same for any number of threads. An exception stops all, and is thrown
/// here.
void forEachRun(std::size_t count, std::size_t step, int threads,
                const std::function<void(std::size_t begin, std::size_t end)>& work);

/// `produce(submit)` calls `submit(item)` for each Item, and waits there while a few items for each worker
/// are under way. Each thread has its own copy of `worker`, a callable that changes an item in place.
/// `consume(item)` runs on the calling thread, and so does `idle()` whenever the next item is not ready: the
/// time to flush.
///
/// With one thread, everything runs on the calling one. An exception from any stage, Cancelled included,
/// stops the others and is thrown here.
template <typename Item, typename Produce, typename Worker, typename Consume>
void runPipeline(int threads, Produce produce, const Worker& worker, Consume consume,
                 const std::function<void()>& idle = {},
                 pipeline::ProducerThread thread = pipeline::ProducerThread::Own)
{
    std::vector<Worker> workers(threadCount(threads), worker);
    const auto produceTasks = [&](const std::function<void(pipeline::Task)>& submit) {
        produce([&](Item item) {
            const auto shared = std::make_shared<Item>(std::move(item));
            submit({.work = [&workers, shared](int number) { workers[number](*shared); },
                    .consume =
                        [&consume, shared] {
                            consume(*shared);
                        }});
        });
    };
    pipeline::run(static_cast<int>(workers.size()), produceTasks, idle, thread);
}

} // namespace syntagma
