#include "core/base/Helpers.h"

#include <QCoreApplication>

#include <condition_variable>
#include <deque>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace fcas {
namespace {

/// Threads are kept between calls, since starting one takes as long as a small study does. QThreadPool would
/// serve, but ThreadSanitizer cannot follow its locks.
class Pool {
public:
    void run(std::size_t helpers, const std::function<void()>& work)
    {
        Call call{work};
        std::unique_lock lock(m_mutex);
        m_wanted.insert(m_wanted.end(), helpers, &call);
        while (m_idle < waiting() && addThread())
            ++m_idle;
        lock.unlock();
        m_called.notify_all();
        work();
        lock.lock();
        std::erase(m_wanted, &call);
        m_ended.wait(lock, [&] { return call.running == 0; });
    }

    /// False if no thread can be had, and then `work` is left as it was.
    bool start(std::function<void()>& work)
    {
        const std::scoped_lock lock(m_mutex);
        while (m_idle <= waiting() && addThread())
            ++m_idle;
        if (m_idle <= waiting())
            return false;
        m_background.push_back(std::move(work));
        ++m_unfinished;
        m_called.notify_all();
        return true;
    }

    void waitForBackground()
    {
        std::unique_lock lock(m_mutex);
        m_ended.wait(lock, [this] { return m_unfinished == 0; });
    }

private:
    struct Call {
        const std::function<void()>& work;
        std::size_t running = 0;
    };

    std::size_t waiting() const { return m_wanted.size() + m_background.size(); }

    bool addThread()
    {
        try {
            m_threads.emplace_back([this](const std::stop_token& stop) { serve(stop); });
            return true;
        } catch (const std::system_error&) {
            return false;
        }
    }

    void serve(const std::stop_token& stop)
    {
        std::unique_lock lock(m_mutex);
        while (m_called.wait(lock, stop, [this] { return waiting() > 0; })) {
            --m_idle;
            if (m_wanted.empty())
                workInBackground(lock);
            else
                help(lock);
            ++m_idle;
            m_ended.notify_all();
        }
    }

    void help(std::unique_lock<std::mutex>& lock)
    {
        Call& call = *m_wanted.front();
        m_wanted.pop_front();
        ++call.running;
        lock.unlock();
        call.work();
        lock.lock();
        --call.running;
    }

    void workInBackground(std::unique_lock<std::mutex>& lock)
    {
        std::function<void()> work = std::move(m_background.front());
        m_background.pop_front();
        lock.unlock();
        work();
        // Freeing what it holds may be the slow part.
        work = nullptr;
        lock.lock();
        --m_unfinished;
    }

    std::mutex m_mutex;
    std::condition_variable_any m_called;
    std::condition_variable m_ended;
    /// A call stands here once for each helper that it still wants.
    std::deque<Call*> m_wanted;
    std::deque<std::function<void()>> m_background;
    std::size_t m_unfinished = 0;
    std::size_t m_idle = 0;
    std::vector<std::jthread> m_threads;
};

Pool& pool()
{
#ifdef Q_OS_WIN
    // It is never destroyed. Windows runs static destructors under a lock that a thread may need to end.
    static Pool& shared = *new Pool;
#else
    static Pool shared;
#endif
    return shared;
}

} // namespace

void runWithHelpers(std::size_t helpers, const std::function<void()>& work)
{
    if (helpers == 0)
        work();
    else
        pool().run(helpers, work);
}

void startInBackground(std::function<void()> work)
{
    // The work may use Qt, so it must end before the application does.
    static std::once_flag registered;
    std::call_once(registered, [] { qAddPostRoutine(waitForBackgroundWork); });
    if (!pool().start(work))
        work();
}

void waitForBackgroundWork()
{
    pool().waitForBackground();
}

} // namespace fcas
