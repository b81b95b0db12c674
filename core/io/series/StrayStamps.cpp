#include "core/io/series/StrayStamps.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

#include <cmath>

namespace fcas::series {
namespace {

constexpr double oneDayS = 86400;

/// Whether a time lies within a few days of where clocks start from: 1900 and 1904 in spreadsheets, 1970, 1980
/// and 2000.
bool isJustAfterReset(double since1970S)
{
    return std::ranges::any_of(std::array{-25'569, -24'107, 0, 3652, 10'957}, [&](int day) {
        return since1970S > (day - 2) * oneDayS && since1970S < (day + 30) * oneDayS;
    });
}

} // namespace

std::optional<std::vector<std::size_t>> rowsWithSoundStamps(const RawTable& table, Reading& reading)
{
    constexpr std::size_t leastRows = 10;
    const std::vector<double>& times = table.timesS;
    if (times.size() < leastRows)
        return std::nullopt;
    std::vector<double> sample;
    for (std::size_t row = 0; row < times.size(); row += times.size() / 1000 + 1)
        sample.push_back(times[row]);
    std::ranges::sort(sample);
    const double middleS = sample[sample.size() / 2];
    const double reachS =
        std::max(3600.0, 20 * (sample[sample.size() * 9 / 10 - 1] - sample[sample.size() / 10]));
    const auto isFar = [&](double timeS) { return std::abs(timeS - middleS) > reachS; };
    const auto isReset = [&](double timeS) {
        return table.clock.hasDate() && middleS - timeS > 365 * oneDayS &&
               isJustAfterReset(table.clock.startS + timeS);
    };
    // Many rows that lie far off are another stretch of the recording.
    const bool areFew = std::ranges::count_if(times, isFar) <= 3;
    const auto isStray = [&](double timeS) { return isReset(timeS) || (areFew && isFar(timeS)); };
    if (std::ranges::none_of(times, isStray))
        return std::nullopt;
    std::vector<std::size_t> kept;
    for (std::size_t row = 0; row < times.size(); ++row) {
        if (!isStray(times[row])) {
            kept.push_back(row);
            continue;
        }
        const QString written = table.clock.text(times[row]);
        reading.flaws.add(
            FlawKind::DroppedRow, {table.lines[row]}, {},
            Tr::tr("its time, %1, is far from that of the other rows")
                .arg(written.isEmpty() ? format::seconds(table.clock.startS + times[row]) : written));
    }
    return kept;
}

} // namespace fcas::series
