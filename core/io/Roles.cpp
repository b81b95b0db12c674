#include "core/io/Roles.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"

#include <cmath>

namespace fcas {
namespace {

using Channels = std::vector<const Channel*>;

QStringList namesIn(const Channels& channels)
{
    QStringList names;
    for (const Channel* channel : channels)
        names << channel->name;
    return names;
}

template <class Predicate>
Channels channelsWhere(const Recording& recording, const Predicate& predicate)
{
    Channels found;
    for (const Channel& channel : recording.channels) {
        if (predicate(channel))
            found.push_back(&channel);
    }
    return found;
}

/// A number counts the columns of the file, as the user sees them, where the file has columns.
const Channel& chosenChannel(const Recording& recording, const Reading& reading, const QString& wanted,
                             const QString& key)
{
    const std::optional<std::size_t> column = findColumn(reading.columnNames, wanted);
    return recording.channel(column ? reading.columnNames[static_cast<qsizetype>(*column)] : wanted, key);
}

/// The share of a channel's readings within `reach` of `centre`, judged on a sample.
double shareNear(const Channel& channel, double centre, double reach)
{
    const auto values = channel.trace.values();
    int present = 0;
    int near = 0;
    for (std::size_t row = 0; row < values.size(); row += values.size() / 2000 + 1) {
        present += std::isnan(values[row]) ? 0 : 1;
        near += std::abs(values[row] - centre) <= reach ? 1 : 0;
    }
    return present > 0 ? static_cast<double>(near) / present : 0;
}

/// A dead bus or a dropped link can spoil much of a real recording, so a named channel needs only this share.
constexpr double leastPlausibleShare = 0.25;

std::optional<double> nominalOf(const Channel& channel, double perHertz, const ImportOptions& options,
                                double share)
{
    for (const double nominalHz : {options.nominalHz.value_or(50), 50.0, 60.0}) {
        if (shareNear(channel, nominalHz * perHertz, 0.06 * nominalHz * perHertz) >= share)
            return nominalHz;
    }
    return std::nullopt;
}

std::optional<FrequencyForm> formOf(const Channel& channel, const ImportOptions& options)
{
    if (options.frequencyForm)
        return options.frequencyForm;
    if (nominalOf(channel, 1, options, leastPlausibleShare))
        return FrequencyForm::Hertz;
    if (nominalOf(channel, 1000, options, leastPlausibleShare))
        return FrequencyForm::Millihertz;
    if (shareNear(channel, 1, 0.06) > 0.9)
        return FrequencyForm::PerUnit;
    if (channel.unit == "mHz")
        return FrequencyForm::DeviationMillihertz;
    if (channel.unit != "pu" && shareNear(channel, 0, 3) > 0.99)
        return FrequencyForm::DeviationHertz;
    return std::nullopt;
}

bool readsLikeFrequency(const Channel& channel, const ImportOptions& options)
{
    const bool mayBeHertz = channel.unit.isEmpty() || channel.unit == "Hz";
    return mayBeHertz && !headings::suggestsPower(channel.name) && nominalOf(channel, 1, options, 0.9);
}

Channels frequencyCandidates(const Recording& recording, const ImportOptions& options)
{
    const auto isNamed = [](const Channel& channel) {
        return headings::suggestsFrequency(channel.name) || channel.unit == "Hz" || channel.unit == "mHz";
    };
    Channels found = channelsWhere(recording, [&](const Channel& channel) {
        return isNamed(channel) && nominalOf(channel, 1, options, leastPlausibleShare);
    });
    if (found.empty())
        found = channelsWhere(
            recording, [&](const Channel& channel) { return isNamed(channel) && formOf(channel, options); });
    if (found.empty())
        found = channelsWhere(recording,
                              [&](const Channel& channel) { return readsLikeFrequency(channel, options); });
    return found;
}

Trace scaled(const Trace& trace, double divisor, double offset = 0)
{
    if (divisor == 1 && offset == 0)
        return trace;
    return trace.mapped([=](double, double value) { return value / divisor + offset; });
}

Signal signalFrom(const Channels& candidates, bool chosen, const QString& key)
{
    Signal signal{candidates.front()->name, candidates.front()->trace, chosen};
    if (candidates.size() > 1) {
        const QString text = key == "power"
                                 ? Tr::tr("Several columns could be the power: %1. The first was used.")
                                 : Tr::tr("Several columns could be the frequency: %1. The first was used.");
        signal.warnings.push_back({text.arg(format::list(namesIn(candidates), 6)), key});
    }
    return signal;
}

double settleNominal(const Recording& recording, const Channel& channel, FrequencyForm form, Signal& signal,
                     const ImportOptions& options)
{
    if (form != FrequencyForm::Hertz && form != FrequencyForm::Millihertz) {
        if (!options.nominalHz || !options.frequencyForm) {
            signal.warnings.push_back({Tr::tr("Column %1 was read as \"%2\" on a grid of %3.")
                                           .arg(format::quoted(channel.name), labelOf(form),
                                                format::hertz(options.nominalHz.value_or(50))),
                                       options.nominalHz ? "frequency-unit" : "nominal"});
        }
        return options.nominalHz.value_or(50);
    }
    const std::optional<double> found =
        nominalOf(channel, form == FrequencyForm::Hertz ? 1 : 1000, options, leastPlausibleShare);
    if (!found || *found != options.nominalHz.value_or(*found)) {
        throw recording.error(Tr::tr("the readings in column %1 are not near a nominal frequency of %2.")
                                  .arg(format::quoted(channel.name), options.nominalHz
                                                                         ? format::hertz(*options.nominalHz)
                                                                         : Tr::tr("50 or 60 Hz")),
                              "nominal");
    }
    return *found;
}

Trace inHertz(const Trace& trace, FrequencyForm form, double nominalHz)
{
    switch (form) {
    case FrequencyForm::Millihertz:
        return scaled(trace, 1000);
    case FrequencyForm::PerUnit:
        return scaled(trace, 1 / nominalHz);
    case FrequencyForm::DeviationHertz:
        return scaled(trace, 1, nominalHz);
    case FrequencyForm::DeviationMillihertz:
        return scaled(trace, 1000, nominalHz);
    default:
        return trace;
    }
}

} // namespace

void assignFrequency(Recording& recording, Reading& reading)
{
    const ImportOptions& options = reading.options;
    const QStringList all = namesIn(channelsWhere(recording, [](const Channel&) { return true; }));
    reading.guess("frequency", Tr::tr("none"), all);
    recording.band = {options.nominalHz.value_or(50), options.bandHz};
    const bool chosen = !options.frequency.isEmpty();
    const Channels candidates =
        chosen ? Channels{&chosenChannel(recording, reading, options.frequency, "frequency")}
               : frequencyCandidates(recording, options);
    if (candidates.empty())
        return;

    const Channel& channel = *candidates.front();
    reading.guess("frequency", channel.name, all);
    for (const char* key : {"frequency-unit", "nominal", "band"})
        reading.guess(key, {});
    const std::optional<FrequencyForm> form = formOf(channel, options);
    if (!form) {
        throw recording.error(Tr::tr("column %1 is neither near 50 or 60 Hz nor a small deviation in Hz.")
                                  .arg(format::quoted(channel.name)),
                              "frequency-unit");
    }
    Signal signal = signalFrom(candidates, chosen, "frequency");
    recording.band.nominalHz = settleNominal(recording, channel, *form, signal, options);
    signal.trace = inHertz(channel.trace, *form, recording.band.nominalHz);
    recording.frequencyForm = *form;
    recording.frequencyHz = std::move(signal);
    reading.guess("frequency-unit", labelOf(*form));
    reading.guess("nominal", format::hertz(recording.band.nominalHz));
}

void assignPower(Recording& recording, Reading& reading)
{
    const ImportOptions& options = reading.options;
    const QStringList all = namesIn(channelsWhere(recording, [](const Channel&) { return true; }));
    reading.guess("power", Tr::tr("none"), all);
    const auto isFree = [&](const Channel& channel) {
        const bool hasPowerUnit = options.powerUnit || channel.unit.isEmpty() || perMegawatt(channel.unit);
        return hasPowerUnit && (!recording.frequencyHz || channel.name != recording.frequencyHz->channelName);
    };
    const bool chosen = !options.power.isEmpty();
    Channels candidates =
        chosen ? Channels{&chosenChannel(recording, reading, options.power, "power")}
               : channelsWhere(recording, [&](const Channel& channel) {
                     return isFree(channel) && headings::suggestsPower(channel.name + ' ' + channel.unit);
                 });
    const Channels unnamed = channelsWhere(recording, [&](const Channel& channel) {
        return isFree(channel) && !readsLikeFrequency(channel, options);
    });
    const bool isLastResort = candidates.empty() && unnamed.size() == 1 && recording.channels.size() <= 2;
    if (isLastResort)
        candidates = unnamed;
    if (candidates.empty())
        return;

    const Channel& channel = *candidates.front();
    reading.guess("power", channel.name, all);
    reading.guess("power-sign", {});
    Signal signal = signalFrom(candidates, chosen, "power");
    if (isLastResort)
        signal.warnings.push_back(
            {Tr::tr("No column is named as power, so %1 was taken for it.").arg(format::quoted(channel.name)),
             "power"});
    const QString unit = options.powerUnit        ? keyOf(*options.powerUnit)
                         : channel.unit.isEmpty() ? "MW"
                                                  : channel.unit;
    reading.guess("power-unit", unit);
    recording.powerPerMw = (options.powerSign == PowerSign::Load ? -1 : 1) * perMegawatt(unit).value_or(1);
    signal.trace = recording.asPowerMw({channel.name, unit, channel.trace});
    recording.powerMw = std::move(signal);
    recording.powerStepS = recording.stepS;
}

void adoptRoles(Recording& part, const Recording& first)
{
    part.band = first.band;
    part.frequencyHz = first.frequencyHz;
    part.powerMw = first.powerMw;
    if (part.frequencyHz)
        part.frequencyHz->trace = inHertz(part.channel(part.frequencyHz->channelName, {}).trace,
                                          first.frequencyForm, first.band.nominalHz);
    if (part.powerMw)
        part.powerMw->trace = scaled(part.channel(part.powerMw->channelName, {}).trace, first.powerPerMw);
}

} // namespace fcas
