#include "core/studies/imbalance/Imbalance.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Import.h"
#include "core/rules/OperatingStandard.h"
#include "core/signal/Smoothing.h"
#include "core/stats/Sums.h"
#include "core/studies/imbalance/NormalBand.h"

#include <cmath>

namespace fcas::imbalance {
namespace {

Distribution distributionOf(const Trace& trace, const Job& job)
{
    job.checkpoint();
    std::vector<double> present = stats::withoutMissing(trace.values());
    job.checkpoint();
    Distribution sorted(std::move(present));
    job.checkpoint();
    return sorted;
}

Quality qualityOf(const QString& key, const QString& label, const Trace& frequencyHz, double nominalHz,
                  const Job& job)
{
    return {key, label, frequencyHz,
            distributionOf(frequencyHz.mapped([&](double, double hz) { return hz - nominalHz; }), job)};
}

Trace periodOf(const Recording& recording, const ImbalanceSettings& settings)
{
    const Trace& whole = recording.frequency();
    if (!settings.fromS && !settings.toS)
        return whole;
    const TimeSpan wanted{settings.fromS.value_or(0), settings.toS.value_or(recording.durationS)};
    const IndexRange range = wanted.toS > wanted.fromS ? whole.within(wanted) : IndexRange();
    if (range.size() < 2)
        throw recording.error(Tr::tr("there are not two samples from %1 to %2. The recording lasts %3.")
                                  .arg(recording.timeText(wanted.fromS), recording.timeText(wanted.toS),
                                       recording.timeText(recording.durationS)),
                              settings.fromS ? "from" : "to");
    const auto part = [&](std::span<const double> all) {
        const auto kept = all.subspan(range.first, range.size());
        return share({kept.begin(), kept.end()});
    };
    return {part(whole.timesS()), part(whole.values()), whole.longestStepS()};
}

void addSecondTrace(Imbalance& made, const ImbalanceSettings& settings, Job& job)
{
    if (!settings.compareFile.isEmpty()) {
        try {
            made.compared = std::make_shared<const Recording>(
                importRecording(settings.compareFile, {.frequency = settings.compareColumn}, job));
            made.second = qualityOf("second", made.compared->name, made.compared->frequency(),
                                    made.compared->band.nominalHz, job);
        } catch (const InputError& error) {
            throw InputError(error.message().pointingAt(
                error.message().settingKey == "frequency" ? "compare-frequency" : "compare"));
        }
    } else if (!settings.compareColumn.isEmpty()) {
        const Channel& channel = made.recording->channel(settings.compareColumn, "compare-frequency");
        made.second = qualityOf("second", channel.name, channel.trace, made.grid.nominalHz, job);
    }
    if (made.second &&
        (made.second->deviationsHz.empty() || std::abs(made.second->deviationsHz.quantile(0.5)) > 3))
        throw InputError(Tr::tr("The second trace is not a frequency in Hz near nominal."),
                         "compare-frequency");
}

} // namespace

double Quality::shareInBand() const
{
    return deviationsHz.shareWithin(mainlandStandard().normalBandHz);
}

double Quality::shareContained() const
{
    return deviationsHz.shareWithin(mainlandStandard().limitsOf(EventCategory::None).belowHz);
}

bool Quality::complies() const
{
    return shareInBand() >= mainlandStandard().normalShare && shareContained() == 1;
}

Imbalance findImbalance(const RecordingPtr& recording, const ImbalanceSettings& settings, Job& job)
{
    const Trace measured = periodOf(*recording, settings);
    Imbalance made;
    made.period = measured.span();
    made.recording = recording;
    made.grid = {recording->band.nominalHz, settings.inertiaMws.value_or(100'000),
                 settings.loadMw.value_or(20'000), settings.loadRelief};
    const Trace smoothed = settings.smoothingS > 0 ? movingMean(measured, settings.smoothingS) : measured;
    job.checkpoint();
    const Trace power = acceleratingPower(smoothed, made.grid);
    made.powerMw = power;
    made.power = distributionOf(power, job);
    if (made.power.empty())
        throw recording->error(Tr::tr("no two neighbouring rows both have a frequency, so it has no slope."));
    made.events = eventSpans(*recording);
    made.resolutionHz = resolutionHz(measured);
    job.checkpoint();
    made.roughnessHz = roughnessHz(measured, job);
    job.checkpoint();
    made.freeze = longestFreeze(measured);
    job.checkpoint();
    const Governors existing{settings.existingGainMwPerHz, settings.existingDeadbandHz, settings.existingLagS};
    const NormalImbalance normal = normalImbalance(measured, made.events, recording->band, made.grid, existing,
                                                   settings.smoothingS, recording->stepS, job);
    made.normalSizesMw = distributionOf(normal.sizesMw, job);
    made.normalSmoothingS = normal.smoothingS;
    if (!settings.inertiaMws) {
        Grid heavier = made.grid;
        heavier.inertiaMws *= 2;
        const auto sizesOn = [&] {
            return normalImbalance(measured, made.events, recording->band, heavier, existing, normal.smoothingS,
                                   recording->stepS, job)
                .sizesMw;
        };
        made.growthWithInertia =
            made.normalSizesMw.empty()
                ? std::abs(distributionOf(acceleratingPower(smoothed, heavier), job).furthestFromZero() /
                           made.power.furthestFromZero())
                : distributionOf(sizesOn(), job).quantile(0.99) / made.normalSizesMw.quantile(0.99);
    }
    made.measured = qualityOf("measured", Tr::tr("Measured"), measured, made.grid.nominalHz, job);

    const Trace synthesised = synthesise(power, measured, made.grid, {}, job);
    made.synthesisedHz = synthesised;
    for (std::size_t index = 0; index < measured.size(); ++index)
        made.largestMisfitHz =
            std::fmax(made.largestMisfitHz, std::abs(synthesised.values()[index] - measured.values()[index]));

    Trace cause = power;
    if (existing.gainMwPerHz > 0) {
        const Trace response = responseTo(smoothed, made.grid.nominalHz, existing, job);
        std::size_t row = 0;
        cause = power.mapped([&](double, double mw) { return mw - response.values()[row++]; });
        made.causeMw = cause;
        made.cause = distributionOf(cause, job);
    }

    if (settings.otherInertiaMws || settings.otherLoadRelief || settings.addedCapacityMw > 0) {
        const Grid other{made.grid.nominalHz, settings.otherInertiaMws.value_or(made.grid.inertiaMws),
                         made.grid.loadMw, settings.otherLoadRelief.value_or(settings.loadRelief)};
        const PrimaryResponse added{settings.addedCapacityMw, settings.addedDroop, settings.addedDeadbandHz,
                                    settings.addedLagS,
                                    settings.addedLimitMw.value_or(settings.addedCapacityMw)};
        made.whatIf = qualityOf("what_if", Tr::tr("What if (modelled)"),
                                synthesise(cause, measured, other, added, existing, job), other.nominalHz, job);
    }
    addSecondTrace(made, settings, job);
    return made;
}

} // namespace fcas::imbalance
