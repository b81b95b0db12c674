#include "core/timeline/Packing.h"

#include "core/io/Limits.h"

#include <QtEndian>

#include <zlib.h>

#include <cmath>

namespace fcas::timeline {

void transfer(Serial& io, PackedRows& rows)
{
    constexpr double microhertz = 1e6;
    constexpr qint64 mostMicrohertz = 2'000'000'000;
    std::vector<qint64> stepsUs;
    std::vector<qint32> changes;
    qint64 lastUs = 0;
    qint64 level = 0;
    for (std::size_t row = 0; row < rows.timesUs.size(); ++row) {
        const qint64 stored =
            std::isnan(rows.frequencyHz[row]) ? 0 : std::llround(rows.frequencyHz[row] * microhertz);
        stepsUs.push_back(rows.timesUs[row] - std::exchange(lastUs, rows.timesUs[row]));
        changes.push_back(static_cast<qint32>(stored - std::exchange(level, stored)));
    }
    io(stepsUs, changes, rows.powerMw);
    if (!rows.timesUs.empty())
        return;

    Serial::require(
        changes.size() == stepsUs.size() && (rows.powerMw.empty() || rows.powerMw.size() == changes.size()) &&
        std::ranges::none_of(rows.powerMw, [](double mw) { return std::abs(mw) > limits::largestReading; }));
    for (std::size_t row = 0; row < stepsUs.size(); ++row) {
        Serial::require(stepsUs[row] >= (row > 0 ? 1 : 0) &&
                        stepsUs[row] < toMicroseconds(longestTimeS) - lastUs);
        level += changes[row];
        Serial::require(level >= 0 && level <= mostMicrohertz);
        rows.timesUs.push_back(lastUs += stepsUs[row]);
        rows.frequencyHz.push_back(level == 0 ? missing : static_cast<double>(level) / microhertz);
    }
}

Rows rowsOf(const Readings& readings)
{
    Rows rows{{}, {readings.ownHz().begin(), readings.ownHz().end()}};
    std::ranges::transform(readings.ownTimesS(), std::back_inserter(rows.timesUs), toMicroseconds);
    const std::span powerMw = std::span(readings.powerMw).subspan(readings.own.first, readings.own.size());
    if (!std::ranges::all_of(powerMw, [](double mw) { return std::isnan(mw); }))
        rows.powerMw.assign(powerMw.begin(), powerMw.end());
    return rows;
}

QByteArray deflated(const QByteArray& bytes)
{
    constexpr int quickLevel = 3;
    return qCompress(bytes, quickLevel);
}

QByteArray inflated(const QByteArray& packed)
{
    // qUncompress() would go on past the length that the first four bytes state.
    constexpr qsizetype headBytes = 4;
    Serial::require(packed.size() > headBytes);
    uLongf length = qFromBigEndian<quint32>(packed.constData());
    Serial::require(length <= limits::documentBytes && length <= 1100 * static_cast<quint64>(packed.size()));
    QByteArray bytes(static_cast<qsizetype>(length), Qt::Uninitialized);
    Serial::require(
        uncompress(static_cast<Bytef*>(static_cast<void*>(bytes.data())), &length,
                   static_cast<const Bytef*>(static_cast<const void*>(packed.constData() + headBytes)),
                   static_cast<uLong>(packed.size() - headBytes)) == Z_OK);
    bytes.truncate(static_cast<qsizetype>(length));
    return bytes;
}

} // namespace fcas::timeline
