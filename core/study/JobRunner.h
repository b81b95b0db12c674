#pragma once

#include "core/base/Error.h"
#include "core/base/Job.h"

#include <QObject>
#include <QTimer>

#include <condition_variable>
#include <memory>
#include <mutex>
#include <thread>

namespace fcas {

/// Runs work off the thread that owns it. The newest request wins: it cancels the one before, whose result is
/// never delivered. Destroying the runner cancels its work and waits for it to stop.
class JobRunner : public QObject {
    Q_OBJECT

public:
    explicit JobRunner(QObject* parent = nullptr);
    ~JobRunner() override;

    /// Runs `work(job)` on a worker, then `deliver(result)` on this object's thread.
    template <class Work, class Deliver>
    void submit(Work work, Deliver deliver)
    {
        start([work = std::move(work), deliver = std::move(deliver)](Job& job) -> Delivery {
            return [result = work(job), deliver] { deliver(result); };
        });
    }

    void cancel();
    bool isBusy() const { return m_job != nullptr; }

signals:
    /// Sent only once a job has run long enough for a person to notice.
    void progressed(double share);
    void failed(const fcas::Message& message);
    /// The newest job has been delivered, has failed or was cancelled.
    void idle();
    /// From the worker to this object's own thread.
    void finished(QPrivateSignal);

private:
    using Delivery = std::function<void()>;
    struct Task {
        std::shared_ptr<Job> job;
        std::function<Delivery(Job&)> work;
        Delivery delivery;
    };

    void start(std::function<Delivery(Job&)> work);
    void serve(const std::stop_token& stop);
    void collect();
    void finish(const Delivery& delivery);

    QTimer m_progressTimer;
    std::shared_ptr<Job> m_job;

    // All that the threads share passes under a standard mutex, where ThreadSanitizer can follow it.
    std::mutex m_mutex;
    std::condition_variable_any m_wake;
    Task m_waiting;
    Task m_done;
    /// Only one, so that a cancelled job gives up its memory before the next starts.
    std::jthread m_worker;
};

} // namespace fcas
