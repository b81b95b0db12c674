#include "core/io/comtrade/Scaling.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/Limits.h"
#include "core/io/text/Quantities.h"

#include <cmath>
#include <set>

namespace fcas::comtrade {
namespace {

/// Raw values far past the stated range are marks for "no reading" if they are few or all alike. Otherwise it
/// is the range that is wrong.
void removeMarks(RawTable::Column& column, const AnalogueChannel& channel, Reading& reading)
{
    const double margin = (channel.largestRaw - channel.leastRaw) / 4;
    const auto isFar = [&](double raw) {
        return raw > channel.largestRaw + margin || raw < channel.leastRaw - margin;
    };
    std::set<double> distinct;
    std::size_t count = 0;
    for (const double raw : column.values) {
        if (margin > 0 && isFar(raw) && ++count > 0 && distinct.size() < 3)
            distinct.insert(raw);
    }
    if (count == 0)
        return;
    // A recorder that gives its range in scaled values has not left it.
    const bool fitsOnceScaled = std::ranges::none_of(
        column.values, [&](double raw) { return isFar(channel.gain * raw + channel.offset); });
    if (distinct.size() <= 2 && count < column.values.size()) {
        std::ranges::replace_if(column.values, isFar, missing);
    } else if (!fitsOnceScaled) {
        reading.warn(Tr::tr("Channel %1 has %2 readings far outside its stated range. They were kept.")
                         .arg(format::quoted(column.name), format::count(static_cast<qint64>(count))));
    }
}

void noteClipping(const RawTable::Column& column, const AnalogueChannel& channel, Reading& reading)
{
    constexpr int leastRun = 3;
    for (const double limit : {channel.leastRaw, channel.largestRaw}) {
        // Some recorders state the extremes that they saw, and not those that they could have.
        const bool isFullScale = std::abs(limit) == 32767 || std::abs(limit) == 32768;
        if (isFullScale && !std::ranges::search_n(column.values, leastRun, limit).empty())
            reading.warn(
                Tr::tr("Channel %1 stays at the end of its stated range for a time, so it may be clipped.")
                    .arg(format::quoted(column.name)));
    }
}

/// In the channel's own unit.
double leastLivePeak(const RawTable::Column& raw, const AnalogueChannel& channel)
{
    const bool isWhole =
        std::ranges::none_of(raw.values, [](double value) { return std::abs(value - std::rint(value)) > 0; });
    const double noise = isWhole ? 20 * std::abs(channel.gain) : 0;
    const std::optional<double> volt = text::conversion("V", channel.unit);
    if (!volt)
        return noise;
    // A wider range is that of the data type, and says nothing of the transformer.
    constexpr double widestConverter = 99999;
    const double hum = isWhole && channel.largestRaw <= widestConverter
                           ? 0.005 * channel.largestRaw * std::abs(channel.gain)
                           : 0;
    return std::max({noise, hum, 0.5 * *volt});
}

/// Waveforms stay as recorded, and frequency is the same on both sides of a transformer.
bool isPower(const RawTable::Column& column)
{
    return text::conversion(column.unit, "W") || text::conversion(column.unit, "var") ||
           text::conversion(column.unit, "VA") ||
           (column.unit.isEmpty() && headings::suggestsPower(column.name));
}

} // namespace

void scaleChannels(RawTable& table, const Config& config, Reading& reading)
{
    table.waveforms = Waveforms{config.lineHz};
    for (std::size_t index = 0; RawTable::Column & column : table.columns) {
        reading.job.checkpoint();
        const AnalogueChannel& channel = config.channels[index++];
        removeMarks(column, channel, reading);
        if (isPower(column) || column.unit == "Hz")
            noteClipping(column, channel, reading);
        const double ratio = isPower(column) ? channel.toPrimary : 1;
        if (ratio != 1)
            reading.warn(
                Tr::tr("Channel %1 is recorded in secondary values, and was multiplied by its ratio of %2.")
                    .arg(format::quoted(column.name), format::significant(ratio, 6)));
        table.waveforms->toPrimary.insert(column.name, channel.toPrimary / ratio);
        table.waveforms->wiring.insert(
            column.name, {channel.phase, channel.circuit, channel.skewS, leastLivePeak(column, channel)});
        for (std::size_t row = 0; row < column.values.size(); ++row) {
            double& value = column.values[row];
            value = ratio * (channel.gain * value + channel.offset);
            if (!(std::abs(value) < limits::largestReading)) {
                value = missing;
                reading.flaws.add(FlawKind::Missing, {table.lines[row]}, column.name);
            }
        }
    }
}

} // namespace fcas::comtrade
