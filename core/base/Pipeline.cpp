#include "core/base/Pipeline.h"

#include <algorithm>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <optional>
#include <utility>
#include <vector>

namespace fcas {
namespace {

/// With a second slot, a thread goes on to another piece while its first waits for a turn.
constexpr std::size_t slotsEach = 2;

class Pipeline {
public:
    Pipeline(const Job& job, std::size_t slotCount, const Stages& stages)
        : m_job(job), m_stages(stages), m_slots(slotCount)
    {
    }

    void serve(std::size_t thread)
    {
        while (const std::optional<std::size_t> slot = take(freeSlot(thread))) {
            attempt(*slot, [&] { m_stages.work(*slot); });
            joinWhatIsReady(*slot);
        }
    }

    void passOnFailure() const
    {
        if (m_failure)
            std::rethrow_exception(m_failure);
    }

private:
    enum class State { Free, Taken, Ready };
    struct Slot {
        State state = State::Free;
        std::exception_ptr failure;
    };

    void attempt(std::size_t slot, const std::function<void()>& step)
    {
        try {
            if (!m_slots[slot].failure)
                step();
        } catch (...) {
            m_slots[slot].failure = std::current_exception();
        }
    }

    std::size_t freeSlot(std::size_t thread)
    {
        const std::size_t first = slotsEach * thread;
        const std::size_t last = std::min(first + slotsEach, m_slots.size()) - 1;
        std::unique_lock lock(m_mutex);
        m_freed.wait(lock,
                     [&] { return m_slots[first].state == State::Free || m_slots[last].state == State::Free; });
        return m_slots[first].state == State::Free ? first : last;
    }

    /// A piece that fails to be taken still has a turn, as an earlier one may yet fail before it.
    std::optional<std::size_t> take(std::size_t slot)
    {
        const std::scoped_lock taking(m_taking);
        if (m_hasEnded)
            return std::nullopt;
        bool hasPiece = false;
        attempt(slot, [&] {
            m_job.checkpoint();
            hasPiece = m_stages.take(slot);
        });
        if (!hasPiece)
            m_hasEnded = true;
        if (!hasPiece && !m_slots[slot].failure)
            return std::nullopt;
        const std::scoped_lock lock(m_mutex);
        m_slots[slot].state = State::Taken;
        m_turns.push_back(slot);
        return slot;
    }

    void joinWhatIsReady(std::size_t worked)
    {
        std::unique_lock lock(m_mutex);
        m_slots[worked].state = State::Ready;
        if (std::exchange(m_isJoining, true))
            return;
        while (!m_turns.empty() && m_slots[m_turns.front()].state == State::Ready) {
            const std::size_t slot = m_turns.front();
            lock.unlock();
            if (!m_failure) {
                attempt(slot, [&] { m_stages.join(slot); });
                m_failure = m_slots[slot].failure;
            }
            if (m_failure)
                m_hasEnded = true;
            lock.lock();
            m_turns.pop_front();
            m_slots[slot] = {};
            m_freed.notify_all();
        }
        m_isJoining = false;
    }

    const Job& m_job;
    const Stages& m_stages;
    std::mutex m_taking;
    std::atomic<bool> m_hasEnded = false;

    std::mutex m_mutex;
    std::condition_variable m_freed;
    std::vector<Slot> m_slots;
    /// The slots in use, oldest piece first.
    std::deque<std::size_t> m_turns;
    bool m_isJoining = false;
    /// Touched only by the thread that is joining.
    std::exception_ptr m_failure;
};

} // namespace

std::size_t pipelineSlots(const Job& job)
{
    return job.threads() > 1 ? slotsEach * std::min<std::size_t>(job.threads(), 6) : 1;
}

void runPipeline(const Job& job, std::size_t slotCount, const Stages& stages)
{
    Pipeline pipeline(job, slotCount, stages);
    job.forEach((slotCount + slotsEach - 1) / slotsEach, [&](std::size_t thread) { pipeline.serve(thread); });
    pipeline.passOnFailure();
}

} // namespace fcas
