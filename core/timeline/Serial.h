#pragma once

#include "core/base/Error.h"
#include "core/io/Clock.h"
#include "core/signal/Trace.h"

#include <QDataStream>
#include <QIODevice>

#include <array>
#include <vector>

/// Turns structs into bytes and back. A struct lists its members once, in a function `transfer(io, value)`,
/// which serves for both directions.
namespace fcas::timeline {

struct Damaged : std::exception {};

class Serial {
public:
    explicit Serial(QByteArray* written) : m_stream(written, QIODevice::WriteOnly), m_isReading(false) {}
    /// Throws Damaged where the bytes do not fit what is asked for.
    explicit Serial(const QByteArray& read) : m_stream(read), m_isReading(true) {}

    template <class... Values>
    void operator()(Values&... values)
    {
        (pass(values), ...);
    }

    /// For an enum whose enumerators count from zero up to `last`.
    template <class Enum>
    void choice(Enum& value, Enum last)
    {
        auto number = static_cast<quint8>(value);
        pass(number);
        require(number <= static_cast<quint8>(last));
        value = static_cast<Enum>(number);
    }

    static void require(bool holds)
    {
        if (!holds)
            throw Damaged();
    }

private:
    template <class Value>
    void pass(Value& value)
    {
        if constexpr (std::is_arithmetic_v<Value> || std::is_same_v<Value, QString> ||
                      std::is_same_v<Value, QByteArray>) {
            m_isReading ? m_stream >> value : m_stream << value;
            require(m_stream.status() == QDataStream::Ok);
        } else {
            transfer(*this, value);
        }
    }

    template <class Value>
    void pass(std::optional<Value>& value)
    {
        bool isSet = value.has_value();
        pass(isSet);
        if (isSet)
            pass(value ? *value : value.emplace());
    }

    template <class Value, std::size_t size>
    void pass(std::array<Value, size>& values)
    {
        for (Value& value : values)
            pass(value);
    }

    /// It grows as it is read, so a false count cannot claim much more memory than there are bytes.
    template <class Value>
    void pass(std::vector<Value>& values)
    {
        quint64 count = values.size();
        pass(count);
        for (std::size_t index = 0; index < count; ++index)
            pass(m_isReading ? values.emplace_back() : values[index]);
    }

    QDataStream m_stream;
    bool m_isReading;
};

template <class Value>
QByteArray toBytes(Value value)
{
    QByteArray bytes;
    Serial{&bytes}(value);
    return bytes;
}

template <class Value>
Value fromBytes(const QByteArray& bytes)
{
    Value value;
    Serial{bytes}(value);
    return value;
}

/// Some thousands of years, which no instant or length of time exceeds.
inline constexpr double longestTimeS = 1e11;

inline void transfer(Serial& io, TimeSpan& span)
{
    io(span.fromS, span.toS);
}

inline void transfer(Serial& io, Message& message)
{
    io(message.text, message.settingKey, message.file, message.line);
}

inline void transfer(Serial& io, Clock& clock)
{
    io.choice(clock.kind, Clock::Kind::Universal);
    io(clock.startS, clock.zoneOffsetS, clock.writtenOffsetS, clock.isDayFirstAssumed);
    Serial::require(std::abs(clock.startS) < longestTimeS);
}

inline void transfer(Serial& io, ClockJump& jump)
{
    io(jump.atS, jump.byS);
    Serial::require(std::abs(jump.byS) <= 3600);
}

} // namespace fcas::timeline
