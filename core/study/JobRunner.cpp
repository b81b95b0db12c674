#include "core/study/JobRunner.h"

#include "core/base/Log.h"

namespace fcas {

JobRunner::JobRunner(QObject* parent) : QObject(parent)
{
    // One at a time: a cancelled job gives up its memory before the next starts.
    m_pool.setMaxThreadCount(1);
    m_progressTimer.setInterval(150);
    connect(&m_progressTimer, &QTimer::timeout, this, [this] { emit progressed(m_job->progress()); });
}

JobRunner::~JobRunner()
{
    if (m_job)
        m_job->cancel();
    m_pool.waitForDone();
}

void JobRunner::cancel()
{
    if (!m_job)
        return;
    m_job->cancel();
    finish(m_job, [] {});
}

void JobRunner::start(std::function<Delivery(Job&)> work)
{
    if (m_job)
        m_job->cancel();
    m_job = std::make_shared<Job>(m_threads);
    m_progressTimer.start();
    m_pool.start([this, job = m_job, work = std::move(work)] {
        Delivery delivery;
        try {
            job->checkpoint();
            delivery = work(*job);
        } catch (const Cancelled&) {
            return;
        } catch (const std::exception&) {
            const Message message = describeCurrentException();
            logging::warning(message.text);
            delivery = [this, message] { emit failed(message); };
        }
        QMetaObject::invokeMethod(this, [this, job, delivery] { finish(job, delivery); }, Qt::QueuedConnection);
    });
}

void JobRunner::finish(const std::shared_ptr<Job>& job, const Delivery& delivery)
{
    if (job != m_job)
        return;
    m_job.reset();
    m_progressTimer.stop();
    delivery();
    if (!isBusy())
        emit idle();
}

} // namespace fcas
