#include "core/studies/mileage/RecordedStations.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/units/Magnitudes.h"

#include <cmath>

namespace fcas::mileage {
namespace {

struct Found {
    const Recording* recording;
    QString name;
    /// Empty if only a signal was recorded.
    Trace powerMw;
    /// Set if the file has nothing but what look like regulation signals, of which this is one.
    const Channel* guessedSignal = nullptr;
    /// It was chosen by its column, which has no unit.
    bool isUnitAssumed = false;
};

std::vector<Found> stationsIn(const Recording& recording, const MileageSettings& settings, bool isOneOfSeveral)
{
    const auto nameOf = [&](const QString& column) {
        return !isOneOfSeveral              ? column
               : settings.columns.isEmpty() ? recording.name
                                            : recording.name + ' ' + column;
    };
    const QString signal =
        settings.signal.isEmpty() ? QString() : recording.channel(settings.signal, "signal").name;
    std::vector<Found> found;
    const auto addColumn = [&](const Channel& channel) {
        // The reader has already said so of the column that it took as power.
        const bool isPower = recording.powerMw && recording.powerMw->channelName == channel.name;
        found.push_back({&recording, nameOf(channel.name), recording.asPowerMw(channel), nullptr,
                         channel.unit.isEmpty() && !recording.options.powerUnit && !isPower});
    };
    if (settings.columns == "all") {
        for (const Channel& channel : recording.channels) {
            const bool isFrequency =
                recording.frequencyHz && channel.name == recording.frequencyHz->channelName;
            if (!isFrequency && channel.name != signal && (channel.unit.isEmpty() || perMegawatt(channel.unit)))
                addColumn(channel);
        }
    } else {
        for (const QString& column : splitNames(settings.columns))
            addColumn(recording.channel(column, "columns"));
    }
    if (!found.empty())
        return found;
    if (!signal.isEmpty() && (!recording.powerMw || recording.powerMw->channelName == signal))
        return {{&recording, nameOf(signal), {}}};
    for (const Channel& channel : recording.channels) {
        if (!recording.powerMw && !recording.frequencyHz && !recording.powerObstacle && maySignal(channel))
            found.push_back({&recording,
                             isOneOfSeveral ? recording.name + ' ' + channel.name : channel.name,
                             {},
                             &channel});
    }
    if (!found.empty())
        return found;
    const Trace& power = recording.power();
    return {{&recording, nameOf(recording.powerMw.value_or(Signal()).channelName), power}};
}

double movementOf(const Trace& trace)
{
    double total = 0;
    for (std::size_t index = 1; index < trace.size(); ++index) {
        if (trace.timesS()[index] - trace.timesS()[index - 1] <= trace.longestStepS())
            total += std::fmax(0.0, std::abs(trace.values()[index] - trace.values()[index - 1]));
    }
    return total;
}

bool isUneven(const Trace& trace, double stepS)
{
    std::size_t odd = 0;
    for (std::size_t index = 1; index < trace.size(); ++index) {
        const double differenceS = trace.timesS()[index] - trace.timesS()[index - 1];
        odd += differenceS <= trace.longestStepS() && std::abs(differenceS / stepS - 1) > 0.25 ? 1 : 0;
    }
    return 50 * odd > trace.size();
}

bool isPerUnit(const Recording& recording, const MileageSettings& settings)
{
    return settings.signalUnit == SignalUnit::PerUnit ||
           recording.channel(settings.signal, "signal").unit == "pu";
}

Trace signalOf(const Recording& recording, const MileageSettings& settings, double capacityMw)
{
    if (settings.signal.isEmpty()) {
        const double nominalHz = recording.band.nominalHz;
        return recording.frequencyHz ? recording.frequency().mapped([&](double, double hz) {
            return -capacityMw * (hz - nominalHz) / (settings.droop * nominalHz);
        })
                                     : Trace();
    }
    const Channel& channel = recording.channel(settings.signal, "signal");
    if (isPerUnit(recording, settings))
        return channel.trace.mapped([&](double, double share) { return capacityMw * share; });
    return recording.asPowerMw(channel);
}

Station makeStation(const Found& found, std::optional<double> capacityMw, bool isLoad,
                    const MileageSettings& settings, std::vector<Message>& warnings)
{
    const Recording& recording = *found.recording;
    const bool hasPower = !found.powerMw.empty();
    const Trace moved = hasPower ? found.powerMw : signalOf(recording, settings, 1);
    const Envelope::Extremes extremes = Envelope(moved).extremes({0, moved.size()});
    const bool isFlat = !(extremes.most > extremes.least);
    const auto warn = [&](const QString& text, const QString& key = {}) {
        warnings.push_back({Tr::tr("%1: %2").arg(found.name, text), key});
    };

    if (const auto fault =
            hasPower ? units::beyondCapacity(units::usualRangeMw(moved), capacityMw) : std::nullopt)
        throw recording.error(Tr::tr("%1: %2").arg(found.name, fault->text), fault->settingKey);
    if (found.isUnitAssumed)
        warn(std::abs(recording.powerPerMw) == 1
                 ? Tr::tr("Its column has no unit, and was read as MW.")
                 : Tr::tr("Its column has no unit, and was given that of the power column."),
             "power-unit");
    Station station{
        found.name,
        capacityMw.value_or(isFlat || (found.guessedSignal != nullptr && isPerUnit(recording, settings))
                                ? 1
                                : extremes.most - extremes.least),
        {},
        {},
        hasPower ? recording.powerStepS : recording.stepS,
        hasPower && recording.frequencyHz};
    station.stepS = station.stepS > 0 ? station.stepS : recording.stepS;
    const Trace signal = signalOf(recording, settings, station.capacityMw);
    station.powerMw = !hasPower ? signal : isLoad ? moved.mapped([](double, double mw) { return -mw; }) : moved;
    const bool sharesTimes =
        station.hasFrequency && recording.frequency().timesS().data() == station.powerMw.timesS().data();
    station.frequencyHz =
        sharesTimes ? recording.frequency() : station.powerMw.mapped([&](double timeS, double) {
            return station.hasFrequency ? recording.frequency().at(timeS) : missing;
        });
    if (!settings.signal.isEmpty() && (!hasPower || settings.mileageOn == MileageOn::Signal))
        station.signalMovementMw = movementOf(signal);
    if (hasPower && !signal.empty())
        station.performance = performanceOf(signal, station.powerMw, settings.baselineMw);

    // The mileage of a signal in per unit is the same on any capacity.
    if (!capacityMw && !(station.signalMovementMw && isPerUnit(recording, settings)))
        warn(Tr::tr("No capacity was given, so mileage is stated on the range of its readings, %1.")
                 .arg(format::power(station.capacityMw)),
             "capacity");
    if (isFlat)
        warn(Tr::tr("Its readings never change."));
    if (!station.hasFrequency && found.guessedSignal == nullptr)
        warn(Tr::tr("Net-mileage needs both frequency and delivered power, so only mileage is given."),
             hasPower ? "frequency" : "power");
    else if (station.hasFrequency && movementOf(station.frequencyHz) == 0)
        warn(Tr::tr("Frequency never changes, so nothing counts as helping or harming."));
    if (isUneven(station.powerMw, station.stepS))
        warn(Tr::tr("Its samples are unevenly spaced. The weights go by sample, at the mean step of %1.")
                 .arg(format::duration(station.stepS)));
    if (station.performance.skipped > 0)
        warn(Tr::tr("Five-minute windows left out of the performance factor, for a gap or a flat signal: %1.")
                 .arg(station.performance.skipped));
    return station;
}

/// A column that stays within ±1 is a share of capacity, as PJM gives its signals.
MileageSettings settingsFor(const Found& found, MileageSettings settings, std::vector<Message>& warnings)
{
    if (found.guessedSignal == nullptr)
        return settings;
    settings.signal = found.guessedSignal->name;
    if (std::ranges::none_of(found.guessedSignal->trace.values(),
                             [](double value) { return std::abs(value) > 1.001; }))
        settings.signalUnit = SignalUnit::PerUnit;
    warnings.push_back(
        {(settings.signalUnit == SignalUnit::PerUnit
              ? Tr::tr("%1: The file has no frequency or power, so this was taken as a regulation signal, in "
                       "shares of capacity.")
              : Tr::tr(
                    "%1: The file has no frequency or power, so this was taken as a regulation signal, in MW."))
             .arg(found.name),
         "signal"});
    return settings;
}

/// Each recording counts time from its own first sample, and billing periods need one clock.
void lineUp(std::vector<Station>& stations, const std::vector<Found>& found, std::vector<Message>& warnings)
{
    const auto all = [&](const auto& test) {
        return std::ranges::all_of(found, [&](const Found& each) { return test(each.recording->clock); });
    };
    const bool areZoned = all([](const Clock& clock) { return clock.universalStartS().has_value(); });
    if (!areZoned &&
        !all([&](const Clock& clock) { return clock.kind == found.front().recording->clock.kind; })) {
        warnings.push_back(
            {Tr::tr("The files' clocks cannot be compared, so they were taken to start together.")});
        return;
    }
    const auto startOf = [&](const Found& each) {
        const Clock& clock = each.recording->clock;
        return areZoned ? clock.universalStartS().value_or(0) : clock.startS;
    };
    const Found& earliest = *std::ranges::min_element(found, {}, startOf);
    for (std::size_t index = 0; Station & station : stations) {
        station.clock = earliest.recording->clock;
        if (const double lateS = startOf(found[index++]) - startOf(earliest); lateS > 0) {
            station.powerMw = station.powerMw.shifted(lateS);
            station.frequencyHz = station.frequencyHz.shifted(lateS);
        }
    }
}

} // namespace

bool maySignal(const Channel& channel)
{
    return channel.unit.isEmpty() && !headings::suggestsOtherQuantity(channel.name) &&
           !headings::suggestsFrequency(channel.name);
}

std::vector<Station> recordedStations(const Inputs& inputs, const MileageSettings& settings,
                                      std::vector<Message>& warnings)
{
    std::vector<Found> found;
    std::vector<Message> failures = inputs.failures;
    for (const RecordingPtr& recording : inputs.recordings) {
        try {
            std::ranges::copy(stationsIn(*recording, settings, inputs.recordings.size() > 1),
                              std::back_inserter(found));
            std::ranges::copy(recordingWarnings(*recording, settings.columns.isEmpty() ? Uses::FrequencyAndPower
                                                                                       : Uses::EveryColumn),
                              std::back_inserter(warnings));
        } catch (const InputError& error) {
            failures.push_back(error.message());
        }
    }
    if (found.empty())
        throw InputError(failures.front());
    for (const Message& failure : failures)
        warnings.push_back({Tr::tr("Left out. %1").arg(failure.text), failure.settingKey});

    QStringList names;
    for (const Found& each : found)
        names << each.name;
    std::vector<bool> isLoad(found.size());
    for (const QString& name : splitNames(settings.loads)) {
        const std::optional<std::size_t> index = findColumn(names, name);
        if (!index)
            throw InputError(Tr::tr("There is no station called %1. There are %2.")
                                 .arg(format::quoted(name), format::list(names)),
                             "loads");
        isLoad[*index] = true;
    }
    const std::vector<std::optional<double>> capacities =
        oneForEach(settings.capacitiesMw, found.size(), "capacity");
    std::vector<Station> stations;
    for (std::size_t index = 0; index < found.size(); ++index)
        stations.push_back(makeStation(found[index], capacities[index], isLoad[index],
                                       settingsFor(found[index], settings, warnings), warnings));
    lineUp(stations, found, warnings);
    return stations;
}

} // namespace fcas::mileage
