#include "core/studies/imbalance/Imbalance.h"

#include "core/base/Tr.h"
#include "core/io/Import.h"
#include "core/signal/Smoothing.h"

#include <cmath>

namespace fcas::imbalance {
namespace {

Distribution distributionOf(const Trace& trace)
{
    std::vector<double> present;
    std::ranges::copy_if(trace.values(), std::back_inserter(present),
                         [](double value) { return !std::isnan(value); });
    return Distribution(std::move(present));
}

Quality qualityOf(const QString& key, const QString& label, const Trace& frequencyHz, double nominalHz)
{
    return {key, label, frequencyHz,
            distributionOf(frequencyHz.mapped([&](double, double hz) { return hz - nominalHz; }))};
}

void addSecondTrace(Imbalance& made, const ImbalanceSettings& settings, Job& job)
{
    if (!settings.compareFile.isEmpty()) {
        try {
            made.compared = std::make_shared<const Recording>(
                importRecording(settings.compareFile, {.frequency = settings.compareColumn}, job));
            made.second = qualityOf("second", made.compared->name, made.compared->frequency(),
                                    made.compared->band.nominalHz);
        } catch (const InputError& error) {
            throw InputError(error.message().text,
                             error.message().settingKey == "frequency" ? "compare-frequency" : "compare");
        }
    } else if (!settings.compareColumn.isEmpty()) {
        const Channel& channel = made.recording->channel(settings.compareColumn, "compare-frequency");
        made.second = qualityOf("second", channel.name, channel.trace, made.grid.nominalHz);
    }
    if (made.second &&
        (made.second->deviationsHz.empty() || std::abs(made.second->deviationsHz.quantile(0.5)) > 3))
        throw InputError(Tr::tr("The second trace is not a frequency in Hz near nominal."),
                         "compare-frequency");
}

} // namespace

Imbalance findImbalance(const RecordingPtr& recording, const ImbalanceSettings& settings, Job& job)
{
    const Trace& measured = recording->frequency();
    Imbalance made;
    made.recording = recording;
    made.grid = {recording->band.nominalHz, settings.inertiaMws.value_or(100'000),
                 settings.loadMw.value_or(20'000), settings.loadRelief};
    const Trace power = acceleratingPower(
        settings.smoothingS > 0 ? movingMean(measured, settings.smoothingS) : measured, made.grid);
    made.powerMw = power;
    made.power = distributionOf(power);
    if (made.power.empty())
        throw recording->error(Tr::tr("no two neighbouring rows both have a frequency, so it has no slope."));
    std::size_t row = 0;
    made.normalSizesMw = distributionOf(power.mapped([&](double, double mw) {
        return recording->band.isOutside(measured.values()[row++]) ? missing : std::abs(mw);
    }));
    made.measured = qualityOf("measured", Tr::tr("Measured"), measured, made.grid.nominalHz);

    const Trace synthesised = synthesise(power, measured, made.grid, {}, job);
    made.synthesisedHz = synthesised;
    for (std::size_t index = 0; index < measured.size(); ++index)
        made.largestMisfitHz =
            std::fmax(made.largestMisfitHz, std::abs(synthesised.values()[index] - measured.values()[index]));

    if (settings.otherInertiaMws || settings.otherLoadRelief || settings.addedCapacityMw > 0) {
        const Grid other{made.grid.nominalHz, settings.otherInertiaMws.value_or(made.grid.inertiaMws),
                         made.grid.loadMw, settings.otherLoadRelief.value_or(settings.loadRelief)};
        const PrimaryResponse added{settings.addedCapacityMw, settings.addedDroop, settings.addedDeadbandHz,
                                    settings.addedLagS,
                                    settings.addedLimitMw.value_or(settings.addedCapacityMw)};
        made.whatIf = qualityOf("what_if", Tr::tr("What if (modelled)"),
                                synthesise(power, measured, other, added, job), other.nominalHz);
    }
    addSecondTrace(made, settings, job);
    return made;
}

} // namespace fcas::imbalance
