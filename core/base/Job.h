#pragma once

#include <atomic>
#include <cstddef>
#include <exception>
#include <functional>

namespace fcas {

/// Unwinds a job that was cancelled. It is not a failure and is never shown as one.
struct Cancelled : std::exception {};

/// What running work shares with whoever waits for it: progress one way, cancellation the other.
class Job {
public:
    /// Zero threads means one for each core.
    explicit Job(int threads = 0);
    /// One of `parts` parts of a job that run at once. It is cancelled with the whole, and has its share of the
    /// threads.
    Job(const Job& whole, std::size_t parts);

    void cancel() { m_cancelled = true; }
    /// For code that an exception must not pass through.
    bool isCancelled() const
    {
        return m_cancelled || (m_whole != nullptr ? m_whole->isCancelled() : areAllCancelled());
    }
    /// Cancels every job, now and from now on, for a program that is ending. A signal handler may call it.
    static void cancelAll();
    static bool areAllCancelled();
    /// Throws Cancelled if the job was cancelled. Long loops call this every few milliseconds.
    void checkpoint() const;

    std::size_t threads() const { return m_threads; }

    void setProgress(double share) { m_progress = share; }
    double progress() const { return m_progress; }

    /// Calls `task(0)` to `task(count - 1)` on the job's threads, in no fixed order, and passes on the first
    /// exception. Each task must write only to a place of its own.
    void forEach(std::size_t count, const std::function<void(std::size_t)>& task) const;

private:
    const Job* m_whole = nullptr;
    std::size_t m_threads;
    std::atomic<bool> m_cancelled = false;
    std::atomic<double> m_progress = 0;
};

} // namespace fcas
