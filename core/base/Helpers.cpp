#include "core/base/Helpers.h"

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
        while (m_idle < m_wanted.size() && addThread())
            ++m_idle;
        lock.unlock();
        m_called.notify_all();
        work();
        lock.lock();
        std::erase(m_wanted, &call);
        m_ended.wait(lock, [&] { return call.running == 0; });
    }

private:
    struct Call {
        const std::function<void()>& work;
        std::size_t running = 0;
    };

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
        while (m_called.wait(lock, stop, [this] { return !m_wanted.empty(); })) {
            Call& call = *m_wanted.front();
            m_wanted.pop_front();
            --m_idle;
            ++call.running;
            lock.unlock();
            call.work();
            lock.lock();
            ++m_idle;
            --call.running;
            m_ended.notify_all();
        }
    }

    std::mutex m_mutex;
    std::condition_variable_any m_called;
    std::condition_variable m_ended;
    /// A call stands here once for each helper that it still wants.
    std::deque<Call*> m_wanted;
    std::size_t m_idle = 0;
    std::vector<std::jthread> m_threads;
};

} // namespace

void runWithHelpers(std::size_t helpers, const std::function<void()>& work)
{
    static Pool pool;
    if (helpers == 0)
        work();
    else
        pool.run(helpers, work);
}

} // namespace fcas
