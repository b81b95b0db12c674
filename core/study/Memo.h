#pragma once

#include <any>
#include <mutex>

namespace fcas {

/// Work on an input that no setting affects, kept so that the runs of a sweep do it only once.
class Memo {
public:
    /// The value that is held if it is of this type and passes the test, and otherwise a new one.
    template <class Value, class Suits, class Make>
    Value recall(const Suits& suits, const Make& make)
    {
        const std::scoped_lock lock(m_mutex);
        if (const auto* held = std::any_cast<Value>(&m_value); held == nullptr || !suits(*held))
            m_value = Value(make());
        return std::any_cast<Value>(m_value);
    }

private:
    std::mutex m_mutex;
    std::any m_value;
};

} // namespace fcas
