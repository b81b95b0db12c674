#include "core/io/DerivedSignals.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/comtrade/LiveFrequency.h"
#include "core/signal/Phasors.h"
#include "core/signal/Smoothing.h"

#include <cmath>

namespace fcas {
namespace {

using comtrade::channelNames;
using comtrade::PhaseSet;
using comtrade::PhaseSource;
using comtrade::Terminals;
using comtrade::Waveform;

/// The set that the user named, or else the live ones. All are offered.
std::vector<PhaseSet> candidatesAmong(const PhaseSet& all, const Recording& recording, const QString& key,
                                      const QString& chosen, double nominalHz, Reading& reading)
{
    std::vector<PhaseSet> sets = comtrade::liveSets(all, nominalHz);
    for (const Waveform& waveform : all) {
        if (waveform.isEverLive(nominalHz))
            sets.push_back({waveform});
    }
    QStringList choices;
    std::ranges::transform(sets, std::back_inserter(choices), channelNames);
    reading.guess(key, Tr::tr("none"), choices);
    if (chosen.isEmpty())
        return sets;

    PhaseSet picked;
    for (const QString& name : splitNames(chosen)) {
        const Channel& channel = recording.channel(name, key);
        const auto waveform = std::ranges::find(all, &channel, &Waveform::channel);
        if (waveform == all.end())
            throw reading.error(Tr::tr("channel %1 is not in %2 or k%2.")
                                    .arg(format::quoted(channel.name), key == "voltages" ? "V" : "A"),
                                0, key);
        picked.push_back(*waveform);
    }
    if (picked.empty() || picked.size() > 3)
        throw reading.error(
            Tr::tr("from one to three channels are needed, and %1 were given.").arg(picked.size()), 0, key);
    return {picked};
}

void showChoice(Reading& reading, const QString& key, const PhaseSet& set)
{
    std::ranges::find(reading.guesses, key, &Offer::key)->resolved = channelNames(set);
}

/// The products of voltage and current whose sum is the power; none if these do not give it.
std::vector<Phase> productsOf(const PhaseSet& voltages, const PhaseSet& currents, bool pairsByPhase)
{
    std::vector<Phase> products;
    const auto add = [&](const Waveform& voltage, int phase, double share) {
        for (std::size_t place = 0; place < currents.size(); ++place) {
            // Paired by order, a current has the phase at which the voltage in its place starts.
            const Waveform& labelled = pairsByPhase ? currents[place] : voltages[place];
            if (labelled.terminals.value_or(Terminals{static_cast<int>(place)}).from == phase)
                products.push_back({voltage.channel->trace, currents[place].channel->trace,
                                    share * voltage.toPrimary * currents[place].toPrimary / 1e6,
                                    currents[place].wiring.skewS - voltage.wiring.skewS});
        }
    };
    std::array<int, 3> uses{};
    for (const Waveform& voltage : voltages) {
        if (voltage.terminals && voltage.terminals->to) {
            ++uses.at(static_cast<std::size_t>(voltage.terminals->from));
            ++uses.at(static_cast<std::size_t>(*voltage.terminals->to));
        }
    }
    const auto common = static_cast<int>(std::ranges::max_element(uses) - uses.begin());
    std::size_t expected = 0;
    for (int place = 0; const Waveform& voltage : voltages) {
        const auto [from, to] = voltage.terminals.value_or(Terminals{place++});
        if (!to && voltages.size() != 2) {
            add(voltage, from, 1);
        } else if (to && voltages.size() == 3) {
            // Phase A's voltage is a third of AB less CA, and so on round.
            add(voltage, from, 1.0 / 3);
            add(voltage, *to, -1.0 / 3);
            ++expected;
        } else if (to && voltages.size() == 2) {
            // Two wattmeters: each line's current, with its voltage to the common line.
            add(voltage, from == common ? *to : from, from == common ? -1 : 1);
        }
        ++expected;
    }
    return products.size() == expected ? products : std::vector<Phase>();
}

bool areLabelled(const PhaseSet& set)
{
    return std::ranges::count(set, PhaseSource::Order, &Waveform::source) == 0;
}

std::vector<Message> powerNotes(const PhaseSet& voltages, const PhaseSet& currents)
{
    const bool isBetweenLines = voltages.front().terminals && voltages.front().terminals->to;
    const QString text =
        voltages.size() == 1
            ? Tr::tr("Active power was derived from %1 with %2, and is that of one phase alone.")
        : isBetweenLines
            ? Tr::tr(
                  "Active power was derived from %1 with %2, taken as line-to-line voltages and line currents.")
            : Tr::tr("Active power was derived from %1 with %2, taken as phase-to-neutral voltages and their "
                     "currents.");
    std::vector<Message> notes{{text.arg(channelNames(voltages), channelNames(currents)), "currents"}};
    if (voltages.front().source != PhaseSource::Stated || currents.front().source != PhaseSource::Stated)
        notes.push_back(
            {Tr::tr(
                 "The record does not state their phases, so they were paired by their names or their order."),
             "currents"});
    if (std::ranges::any_of(voltages, &Waveform::isContradicted))
        notes.push_back({Tr::tr("The voltages are named as if between lines, and their phase fields say "
                                "otherwise. If the names are right, the power is wrong."),
                         "voltages"});
    return notes;
}

void derivePower(Recording& recording, const PhaseSet& voltages, const Waveforms& waveforms, Reading& reading)
{
    const ImportOptions& options = reading.options;
    const double nominalHz = recording.band.nominalHz;
    const bool chosen = !options.currents.isEmpty();
    std::vector<PhaseSet> candidates =
        candidatesAmong(comtrade::waveformsIn(recording, waveforms, "A"), recording, "currents",
                        options.currents, nominalHz, reading);
    if (chosen && !options.power.isEmpty())
        throw reading.error(Tr::tr("power cannot both be read from a channel and be derived from currents."), 0,
                            "currents");
    if (recording.powerMw && !chosen)
        return;
    if (!voltages.front().channel->unit.endsWith('V')) {
        const QString obstacle =
            Tr::tr("the voltages are not in V or kV, so power cannot be derived from them.");
        if (chosen)
            throw reading.error(obstacle, 0, "currents");
        recording.powerObstacle = recording.powerObstacle.value_or(Message{obstacle, "power"});
        return;
    }
    std::ranges::stable_partition(candidates, [&](const PhaseSet& set) {
        return set.front().wiring.circuit == voltages.front().wiring.circuit;
    });
    for (const PhaseSet& currents : candidates) {
        // Whoever names one voltage and one current has paired them, unless the record says otherwise.
        const bool pairsByPhase =
            areLabelled(voltages) && areLabelled(currents) &&
            !(chosen && voltages.size() == currents.size() && currents.front().source == PhaseSource::Name);
        if (!pairsByPhase && currents.size() != voltages.size())
            continue;
        const std::vector<Phase> products = productsOf(voltages, currents, pairsByPhase);
        const bool turnsAgainst =
            comtrade::rotationOf(voltages, nominalHz) * comtrade::rotationOf(currents, nominalHz) < 0;
        if (products.empty() || (turnsAgainst && !chosen) || (voltages.size() == 1 && currents.size() > 1))
            continue;
        const Trace powerMw = activePowerOf(products, nominalHz, reading.job);
        recording.powerMw =
            Signal{QString("Derived power"),
                   options.powerSign == PowerSign::Load ? powerMw.mapped([](double, double mw) { return -mw; })
                                                        : powerMw,
                   chosen, powerNotes(voltages, currents)};
        recording.powerStepS = 0.5 / nominalHz;
        showChoice(reading, "currents", currents);
        reading.guess("power-sign", {});
        reading.withdraw("power-unit");
        return;
    }
    const QString obstacle =
        Tr::tr("there must be one current for each of the voltages, %1, and of the same phases.")
            .arg(channelNames(voltages));
    if (chosen)
        throw reading.error(obstacle, 0, "currents");
    recording.powerObstacle = {obstacle, "currents"};
}

struct Derived {
    PhaseSet voltages;
    comtrade::LiveFrequency frequency;
};

std::optional<Derived> deriveFrequency(const Recording& recording, const Waveforms& waveforms, double nominalHz,
                                       Reading& reading)
{
    for (const PhaseSet& voltages : candidatesAmong(comtrade::waveformsIn(recording, waveforms, "V"), recording,
                                                    "voltages", reading.options.voltages, nominalHz, reading)) {
        if (const auto frequency = comtrade::liveFrequency(voltages, nominalHz, reading.job);
            !unbrokenRuns(frequency.hertz).empty())
            return Derived{voltages, frequency};
    }
    return std::nullopt;
}

} // namespace

void deriveSignals(Recording& recording, const Waveforms& waveforms, Reading& reading)
{
    const ImportOptions& options = reading.options;
    double nominalHz = options.nominalHz.value_or(recording.frequencyHz ? recording.band.nominalHz
                                                                        : reading.statedNominalHz.value_or(50));
    const bool isWanted = !options.voltages.isEmpty() || !options.currents.isEmpty();
    // Half cycles are counted in an int, which a day of them fits with room to spare.
    const bool canDerive =
        nominalHz >= 10 && nominalHz <= 500 && recording.stepS * nominalHz <= 0.17 && recording.durationS < 1e6;
    if (!canDerive) {
        const QString obstacle = Tr::tr("waveforms need at least six samples a cycle.");
        if (isWanted)
            throw reading.error(obstacle, 0, "nominal");
        if (!recording.frequencyObstacle && !comtrade::waveformsIn(recording, waveforms, "V").empty())
            recording.frequencyObstacle = {obstacle};
        return;
    }
    std::optional<Derived> derived = deriveFrequency(recording, waveforms, nominalHz, reading);
    const double otherHz = nominalHz == 50 ? 60 : 50;
    if (derived && !options.nominalHz && !recording.frequencyHz &&
        std::abs(derived->frequency.medianHz - otherHz) < 3) {
        if (reading.statedNominalHz)
            reading.warn(
                Tr::tr(
                    "The record states a line frequency of %1, and its voltage runs near %2, which was used.")
                    .arg(format::hertz(nominalHz), format::hertz(otherHz)),
                "nominal");
        derived = deriveFrequency(recording, waveforms, nominalHz = otherHz, reading);
    }
    if (!derived) {
        const Message obstacle{Tr::tr("no frequency could be derived. That takes a live voltage waveform for "
                                      "several cycles, and these are dead, brief or RMS values."),
                               "voltages"};
        if (isWanted)
            throw reading.error(obstacle.text, 0, obstacle.settingKey);
        recording.frequencyObstacle = recording.frequencyObstacle.value_or(obstacle);
        return;
    }
    showChoice(reading, "voltages", derived->voltages);
    recording.band.nominalHz = nominalHz;
    reading.guess("nominal", format::hertz(nominalHz));
    reading.guess("band", {});
    reading.guess("graze", {});
    if (!recording.frequencyHz || (!options.voltages.isEmpty() && options.frequency.isEmpty())) {
        recording.frequencyHz = Signal{
            QString("Derived frequency"),
            derived->frequency.hertz,
            isWanted,
            {{Tr::tr("Frequency was derived from %1.").arg(channelNames(derived->voltages)), "voltages"}}};
        if (const std::vector<double>& jumpsS = derived->frequency.phaseJumpsS; !jumpsS.empty()) {
            QStringList times;
            std::ranges::transform(jumpsS, std::back_inserter(times), format::seconds);
            recording.frequencyHz->warnings.push_back(
                {Tr::tr("The phase jumps at %1, as in a fault. That is no change of frequency, so there is no "
                        "reading for a few cycles.")
                     .arg(format::list(times, 4))});
        }
        reading.guess("frequency", recording.frequencyHz->channelName);
        reading.withdraw("frequency-unit");
    }
    derivePower(recording, derived->voltages, waveforms, reading);
}

} // namespace fcas
