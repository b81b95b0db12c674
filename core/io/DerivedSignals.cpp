#include "core/io/DerivedSignals.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/signal/Phasors.h"
#include "core/signal/Smoothing.h"

#include <QRegularExpression>

#include <cmath>

namespace fcas {
namespace {

using Channels = std::vector<const Channel*>;

QString namesOf(const Channels& channels)
{
    QStringList names;
    for (const Channel* channel : channels)
        names << channel->name;
    return names.join(", ");
}

/// Three phasors of like size that nearly cancel.
bool isBalanced(const Channels& set, double nominalHz)
{
    std::complex<double> sum;
    std::vector<double> sizes;
    for (const Channel* channel : set) {
        const std::complex<double> phasor = phasorAt(channel->trace, nominalHz, 1 / nominalHz);
        sum += phasor;
        sizes.push_back(std::abs(phasor));
    }
    return std::abs(sum) < 0.5 * std::ranges::min(sizes) &&
           std::ranges::max(sizes) < 2 * std::ranges::min(sizes);
}

/// The channels that the user named, or the first three neighbours in this unit that are balanced at the start.
Channels pickChannels(const Recording& recording, const QString& key, const QString& chosen,
                      const QString& unit, double nominalHz, Reading& reading)
{
    Channels inUnit;
    for (const Channel& channel : recording.channels) {
        if (channel.unit == unit || channel.unit == 'k' + unit)
            inUnit.push_back(&channel);
    }
    Channels picked;
    QStringList choices;
    for (auto first = inUnit.begin(); inUnit.end() - first >= 3; ++first) {
        const Channels set(first, first + 3);
        if (!isBalanced(set, nominalHz))
            continue;
        choices << namesOf(set);
        picked = picked.empty() ? set : picked;
    }
    for (const Channel* channel : inUnit)
        choices << channel->name;
    if (picked.empty() && !inUnit.empty() && unit == "V")
        picked = {inUnit.front()};
    reading.guess(key, picked.empty() ? Tr::tr("none") : namesOf(picked), choices);
    if (chosen.isEmpty())
        return picked;

    picked.clear();
    for (const QString& name : splitNames(chosen)) {
        picked.push_back(&recording.channel(name, key));
        if (std::ranges::count(inUnit, picked.back()) == 0)
            throw reading.error(
                Tr::tr("channel %1 is not in %2 or k%2.").arg(format::quoted(picked.back()->name), unit), 0,
                key);
    }
    if (picked.size() != 1 && picked.size() != 3)
        throw reading.error(Tr::tr("one channel or three are needed, and %1 were given.").arg(picked.size()), 0,
                            key);
    return picked;
}

void derivePower(Recording& recording, const Channels& voltages, const Waveforms& waveforms, Reading& reading)
{
    const bool chosen = !reading.options.currents.isEmpty();
    const Channels currents =
        pickChannels(recording, "currents", reading.options.currents, "A", recording.band.nominalHz, reading);
    if (chosen && currents.size() != voltages.size())
        throw reading.error(
            Tr::tr("there must be one current for each of the voltages, %1.").arg(namesOf(voltages)), 0,
            "currents");
    static const QRegularExpression betweenLines(R"((ab|12|rs|ry)\b)",
                                                 QRegularExpression::CaseInsensitiveOption);
    if (!chosen && (recording.powerMw || currents.size() != voltages.size() ||
                    voltages.front()->name.contains(betweenLines)))
        return;

    const auto toBase = [&](const Channel& channel) {
        return waveforms.toPrimary.value(channel.name, 1) * (channel.unit.startsWith('k') ? 1000 : 1);
    };
    const double sign = reading.options.powerSign == PowerSign::Load ? -1 : 1;
    std::vector<Phase> phases;
    for (std::size_t index = 0; index < voltages.size(); ++index)
        phases.push_back({voltages[index]->trace, currents[index]->trace,
                          sign * toBase(*voltages[index]) * toBase(*currents[index]) / 1e6});
    const QString text =
        phases.size() == 1 ? Tr::tr("Active power was derived from %1 with %2, and is that of one phase alone.")
                           : Tr::tr("Active power was derived from %1 with %2, taken as phase-to-neutral "
                                    "voltages and their currents.");
    recording.powerMw = Signal{QString("Derived power"),
                               activePowerOf(phases, recording.band.nominalHz),
                               chosen,
                               {{text.arg(namesOf(voltages), namesOf(currents)), "currents"}}};
    recording.powerStepS = 0.5 / recording.band.nominalHz;
    reading.guess("power-sign", {});
}

} // namespace

void deriveSignals(Recording& recording, const Waveforms& waveforms, Reading& reading)
{
    const ImportOptions& options = reading.options;
    const double nominalHz =
        options.nominalHz.value_or(recording.frequencyHz ? recording.band.nominalHz : waveforms.lineHz);
    const bool isWanted = !options.voltages.isEmpty() || !options.currents.isEmpty();
    // Half cycles are counted in an int, which a day of them fits with room to spare.
    const bool canDerive =
        nominalHz >= 10 && nominalHz <= 500 && recording.stepS * nominalHz <= 0.17 && recording.durationS < 1e6;
    if (!canDerive) {
        if (isWanted)
            throw reading.error(
                Tr::tr("waveforms need a stated line frequency and at least six samples a cycle."), 0,
                "nominal");
        return;
    }
    const Channels voltages = pickChannels(recording, "voltages", options.voltages, "V", nominalHz, reading);
    std::vector<Trace> traces;
    for (const Channel* channel : voltages)
        traces.push_back(channel->trace);
    const Trace frequencyHz = traces.empty() ? Trace() : frequencyOf(traces, nominalHz);
    if (unbrokenRuns(frequencyHz).empty()) {
        if (!recording.frequencyHz)
            reading.warn(
                Tr::tr("No frequency could be derived: that takes a live voltage for more than three cycles."),
                "voltages");
        return;
    }
    recording.band.nominalHz = nominalHz;
    reading.guess("nominal", format::hertz(nominalHz));
    reading.guess("band", {});
    if (!recording.frequencyHz || !options.voltages.isEmpty()) {
        recording.frequencyHz = Signal{
            QString("Derived frequency"),
            frequencyHz,
            isWanted,
            {{Tr::tr(
                  "Frequency was derived from %1. A fault shifts the phase, which shows as a brief excursion.")
                  .arg(namesOf(voltages)),
              "voltages"}}};
        reading.guess("frequency", recording.frequencyHz->channelName);
    }
    derivePower(recording, voltages, waveforms, reading);
}

} // namespace fcas
