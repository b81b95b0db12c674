#include "core/study/JobRunner.h"

#include "core/base/Log.h"

namespace fcas {

JobRunner::JobRunner(QObject* parent) : QObject(parent)
{
    m_progressTimer.setInterval(150);
    connect(&m_progressTimer, &QTimer::timeout, this, [this] { emit progressed(m_job->progress()); });
    connect(this, &JobRunner::finished, this, &JobRunner::collect, Qt::QueuedConnection);
}

JobRunner::~JobRunner()
{
    if (m_job)
        m_job->cancel();
}

void JobRunner::cancel()
{
    if (!m_job)
        return;
    m_job->cancel();
    finish([] {});
}

void JobRunner::start(std::function<Delivery(Job&)> work)
{
    if (m_job)
        m_job->cancel();
    m_job = std::make_shared<Job>();
    m_progressTimer.start();
    if (!m_worker.joinable())
        m_worker = std::jthread([this](const std::stop_token& stop) { serve(stop); });
    const std::scoped_lock lock(m_mutex);
    m_waiting = {m_job, std::move(work), {}};
    m_wake.notify_one();
}

void JobRunner::serve(const std::stop_token& stop)
{
    std::unique_lock lock(m_mutex);
    while (m_wake.wait(lock, stop, [this] { return m_waiting.work != nullptr; })) {
        Task task = std::exchange(m_waiting, {});
        lock.unlock();
        if (!task.job) {
            task = {};
            lock.lock();
            continue;
        }
        try {
            task.job->checkpoint();
            task.delivery = task.work(*task.job);
        } catch (const Cancelled&) {
            task.job.reset();
        } catch (const std::exception&) {
            const Message message = describeCurrentException();
            logging::warning(message.text);
            task.delivery = [this, message] { emit failed(message); };
        }
        lock.lock();
        m_done = std::move(task);
        emit finished(QPrivateSignal());
    }
}

void JobRunner::collect()
{
    Task task = [this] {
        const std::scoped_lock lock(m_mutex);
        return std::exchange(m_done, {});
    }();
    if (m_job && task.job == m_job)
        finish(task.delivery);
    // The work may hold the last of a large earlier result, which the worker is given back to free.
    const std::scoped_lock lock(m_mutex);
    if (!m_waiting.work) {
        m_waiting.work = std::exchange(task.work, {});
        m_wake.notify_one();
    }
}

void JobRunner::finish(const Delivery& delivery)
{
    m_job.reset();
    m_progressTimer.stop();
    delivery();
    if (!isBusy())
        emit idle();
}

} // namespace fcas
