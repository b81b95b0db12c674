#pragma once

#include "core/base/Error.h"
#include "core/base/Job.h"

#include <QObject>
#include <QThreadPool>
#include <QTimer>

#include <memory>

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
    /// Zero means one for each core.
    void setThreads(int threads) { m_threads = threads; }

signals:
    /// Sent only once a job has run long enough for a person to notice.
    void progressed(double share);
    void failed(const fcas::Message& message);
    /// The newest job has been delivered, has failed or was cancelled.
    void idle();

private:
    using Delivery = std::function<void()>;
    void start(std::function<Delivery(Job&)> work);
    void finish(const std::shared_ptr<Job>& job, const Delivery& delivery);

    QThreadPool m_pool;
    QTimer m_progressTimer;
    std::shared_ptr<Job> m_job;
    int m_threads = 0;
};

} // namespace fcas
