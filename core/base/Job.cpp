#include "core/base/Job.h"

#include "core/base/Helpers.h"

#include <QThread>

#include <algorithm>

namespace fcas {
namespace {

std::atomic<bool> isProgramEnding = false;

} // namespace

void Job::cancelAll()
{
    isProgramEnding = true;
}

bool Job::areAllCancelled()
{
    return isProgramEnding;
}

Job::Job(int threads) : m_threads(static_cast<std::size_t>(threads > 0 ? threads : QThread::idealThreadCount()))
{
}

Job::Job(const Job& whole, std::size_t parts)
    : m_whole(&whole), m_threads(std::max<std::size_t>(1, whole.m_threads / std::max<std::size_t>(1, parts)))
{
}

void Job::checkpoint() const
{
    if (isCancelled())
        throw Cancelled();
}

void Job::forEach(std::size_t count, const std::function<void(std::size_t)>& task) const
{
    std::atomic<std::size_t> next = 0;
    std::atomic<bool> failed = false;
    std::exception_ptr failure;
    const auto work = [&] {
        try {
            for (std::size_t index = next++; index < count && !failed; index = next++) {
                checkpoint();
                task(index);
            }
        } catch (...) {
            if (!failed.exchange(true))
                failure = std::current_exception();
        }
    };
    runWithHelpers(std::clamp<std::size_t>(count, 1, m_threads) - 1, work);
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace fcas
