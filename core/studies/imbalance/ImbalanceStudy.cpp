#include "core/studies/imbalance/ImbalanceStudy.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/stats/Random.h"
#include "core/studies/imbalance/Imbalance.h"
#include "core/studies/imbalance/ImbalanceAnswer.h"
#include "core/studies/imbalance/ImbalanceViews.h"
#include "core/studies/imbalance/NormalBand.h"
#include "core/study/DistributionViews.h"
#include "core/study/EventViews.h"
#include "core/study/QualityViews.h"

#include <cmath>

namespace fcas::imbalance {
namespace {

QString comparisonFinding(const Quality& first, const Quality& second)
{
    const double firstHz = first.deviationsHz.standardDeviation();
    const double secondHz = second.deviationsHz.standardDeviation();
    const Steadiness change = compareSteadiness(firstHz, secondHz);
    const QString ranking = change == Steadiness::Steadier     ? Tr::tr("Frequency is steadier in %1.")
                            : change == Steadiness::LessSteady ? Tr::tr("Frequency is less steady in %1.")
                                                               : Tr::tr("Frequency is about as steady in %1.");
    return ranking.arg(format::quoted(second.label)) + ' ' +
           Tr::tr("Its standard deviation is %1 mHz against %2 mHz, and it is within 0.15 Hz for %3 of the "
                  "time against %4. Two traces do not show why they differ.")
               .arg(millihertzText(secondHz), millihertzText(firstHz), format::percent(second.shareInBand(), 1),
                    format::percent(first.shareInBand(), 1));
}

QString assumedInertiaText(const Imbalance& found)
{
    const QString assumed = Tr::tr("No inertia was given, so 100,000 MWs was assumed.");
    const double growth = found.growthWithInertia.value_or(missing);
    if (!std::isfinite(growth))
        return assumed;
    return assumed + ' ' +
           (growth > 1.8 ? Tr::tr("The imbalance is nearly proportional to it.")
                         : Tr::tr("Twice as much would change the imbalance by %1.")
                               .arg(format::signedPercent(growth - 1, 0)));
}

QStringList findings(const Imbalance& found, const ImbalanceSettings& settings,
                     std::optional<double> requirementMw)
{
    QStringList sentences{Tr::tr("The imbalance behind this trace runs from %1 to %2, or %3 peak to peak.")
                              .arg(format::power(found.power.least()), format::power(found.power.most()),
                                   format::power(found.power.most() - found.power.least()))};
    if (!requirementMw)
        sentences << Tr::tr("The whole period lies within events, so it cannot size a normal-band service.");
    else
        sentences << (found.causeMw ? Tr::tr("In place of the governors, %1 of response in each direction "
                                             "would cover its cause for %2 of the time, apart from events.")
                                    : Tr::tr("So %1 of response in each direction would cover it for %2 of the "
                                             "time, apart from events."))
                         .arg(format::power(*requirementMw), format::roundPercent(settings.coverage));
    if (requirementMw && found.normalSmoothingS > settings.smoothingS)
        sentences << Tr::tr("That is after smoothing over %1, for the meter's resolution or noise, which can "
                            "understate it.")
                         .arg(format::duration(found.normalSmoothingS));
    sentences << Tr::tr("Frequency was within 0.15 Hz for %1 of the time.")
                     .arg(format::percent(found.measured.shareInBand(), 1));
    if (found.whatIf) {
        sentences << Tr::tr("In the what-if it would have been within the band for %1 of the time, and its "
                            "largest deviation would have been %2 instead of %3.")
                         .arg(format::percent(found.whatIf->shareInBand(), 1),
                              format::hertz(found.whatIf->deviationsHz.furthestFromZero()),
                              format::hertz(found.measured.deviationsHz.furthestFromZero()));
    }
    if (found.second)
        sentences << comparisonFinding(found.measured, *found.second);
    sentences << (found.causeMw
                      ? Tr::tr("Without the governors' response, its cause runs from %1 to %2.")
                            .arg(format::power(found.cause.least()), format::power(found.cause.most()))
                      : Tr::tr("Where governors were active, this is only the imbalance that they left."));
    return sentences;
}

/// Those that cast doubt on the findings themselves.
std::vector<Message> doubts(const Imbalance& found, const ImbalanceSettings& settings)
{
    std::vector<Message> all;
    const double overS = std::max(settings.smoothingS, found.recording->stepS);
    const double stepMw = resolutionMw(found.resolutionHz, found.grid, overS);
    const double roughMw = resolutionMw(found.roughnessHz, found.grid, overS);
    const double noticeableMw = 0.1 * (found.power.most() - found.power.least());
    if (found.freeze)
        all.push_back(
            {Tr::tr("The reading stands still from %1 to %2. If the meter froze, choose a period without that.")
                 .arg(found.recording->timeText(found.freeze->fromS),
                      found.recording->timeText(found.freeze->toS)),
             "from"});
    if (stepMw <= noticeableMw && roughMw > noticeableMw)
        all.push_back({Tr::tr("The readings are noisy or held, which alone looks like %1, so much of this "
                              "range may be the meter's and not the grid's.")
                           .arg(format::power(roughMw)),
                       "smoothing"});
    if (stepMw > noticeableMw)
        all.push_back({Tr::tr("One step of the meter's resolution, %1 mHz, looks like %2, so much of this "
                              "range may be the meter's and not the grid's.")
                           .arg(format::significant(1000 * found.resolutionHz, 3), format::power(stepMw)),
                       "smoothing"});
    if (found.whatIf && !found.causeMw)
        all.push_back({Tr::tr("The simulation assumes that no governors were active in this recording. If any "
                              "were, it overstates the difference."),
                       "existing-gain"});
    return all;
}

std::vector<Message> warnings(const Imbalance& found, const ImbalanceSettings& settings)
{
    std::vector<Message> all = doubts(found, settings);
    if (!settings.inertiaMws)
        all.push_back({assumedInertiaText(found), "inertia"});
    if (!settings.loadMw)
        all.push_back({Tr::tr("No load was given, so 20,000 MW was assumed."), "load"});
    for (const RecordingPtr& recording : {found.recording, found.compared})
        std::ranges::copy(recording ? recordingWarnings(*recording, Uses::Frequency) : std::vector<Message>(),
                          std::back_inserter(all));
    if (found.recording->stepS < 0.1 && settings.smoothingS == 0)
        all.push_back(
            {Tr::tr(
                 "At this sampling rate, noise in the frequency can swamp its slope and overstate the range."),
             "smoothing"});
    if (found.whatIf && std::abs(found.whatIf->deviationsHz.furthestFromZero()) > found.grid.nominalHz / 20)
        all.push_back({Tr::tr("The what-if strays over 5% from nominal, where protection would act and the "
                              "model no longer holds.")});
    return all;
}

std::vector<KeyFigure> keyFigures(const Imbalance& found, std::optional<double> requirementMw)
{
    std::vector<KeyFigure> figures{{"peak_to_peak_mw", Tr::tr("Peak-to-peak imbalance"), "MW",
                                    found.power.most() - found.power.least(), Worse::Higher},
                                   {"normal_band_requirement_mw", Tr::tr("Normal-band requirement"), "MW",
                                    requirementMw.value_or(missing), Worse::Higher},
                                   {"within_band_pct", Tr::tr("Time within the band"), "%",
                                    100 * found.measured.shareInBand(), Worse::Lower}};
    // With no what-if, the grid is as it was measured.
    const Quality& whatIf = found.whatIf ? *found.whatIf : found.measured;
    figures.push_back({"what_if_sd_hz", Tr::tr("What-if standard deviation"), "Hz",
                       whatIf.deviationsHz.standardDeviation(), Worse::Higher});
    return figures;
}

QJsonObject toJson(const Imbalance& found, std::optional<double> requirementMw)
{
    QJsonObject json{{"peak_to_peak_mw", found.power.most() - found.power.least()},
                     {"min_mw", found.power.least()},
                     {"max_mw", found.power.most()},
                     {"sd_mw", found.power.standardDeviation()},
                     {"mean_mw", found.power.mean()},
                     {"normal_band_requirement_mw", jsonNumber(requirementMw)},
                     {"normal_band_smoothing_s", found.normalSmoothingS},
                     {"resolution_hz", found.resolutionHz},
                     {"from_s", found.period.fromS},
                     {"to_s", found.period.toS},
                     {"synthesis_error_hz", found.largestMisfitHz}};
    for (const Quality* quality : tracesOf(found)) {
        json[quality->key] = QJsonObject{{"within_band_pct", 100 * quality->shareInBand()},
                                         {"sd_hz", quality->deviationsHz.standardDeviation()},
                                         {"min_deviation_hz", quality->deviationsHz.least()},
                                         {"max_deviation_hz", quality->deviationsHz.most()},
                                         {"complies", quality->complies()}};
    }
    if (found.causeMw)
        json["cause"] = QJsonObject{{"min_mw", found.cause.least()},
                                    {"max_mw", found.cause.most()},
                                    {"sd_mw", found.cause.standardDeviation()}};
    return json;
}

Report report(const Imbalance& found, const ImbalanceSettings& settings)
{
    const Recording& recording = *found.recording;
    const std::optional<double> requirementMw =
        found.normalSizesMw.empty() ? std::nullopt
                                    : std::optional(std::ceil(found.normalSizesMw.quantile(settings.coverage)));
    const DistributionView view{"power",
                                Tr::tr("accelerating power"),
                                Tr::tr("Accelerating power (MW)"),
                                1,
                                Ink::Vermilion,
                                std::nullopt,
                                Observations::Time};

    Report made;
    made.summary = {panel(percentileTable(found.power, view)), panel(complianceTable(found))};
    made.sections = {{Tr::tr("Summary"), {{panel(powerFigure(found))}, {panel(tracesFigure(found))}}},
                     {Tr::tr("Distribution"), {{panel(histogramFigure(found.power, view)), made.summary[0]}}},
                     {Tr::tr("Time in the band"), {{panel(histogramsFigure(found))}, {made.summary[1]}}}};
    made.findings = findings(found, settings, requirementMw);
    addAnswer(found, settings, requirementMw, made);
    made.keyFigures = keyFigures(found, requirementMw);
    made.warnings = warnings(found, settings);
    for (const Message& doubt : doubts(found, settings))
        made.undermining << doubt.text;
    made.source = Tr::tr("%1. Inertia %2 MWs, load %3 MW, load relief %4.")
                      .arg(describeSource(recording), format::grouped(found.grid.inertiaMws, 0),
                           format::grouped(found.grid.loadMw, 0), format::trimmed(found.grid.loadRelief));
    if (settings.fromS || settings.toS)
        made.source +=
            ' ' + Tr::tr("From %1 to %2.")
                      .arg(recording.timeText(found.period.fromS), recording.timeText(found.period.toS));
    if (found.causeMw)
        made.source +=
            ' ' +
            Tr::tr("Governors of %1 MW/Hz were assumed.").arg(format::grouped(settings.existingGainMwPerHz, 0));
    if (!recording.synthetic)
        made.marks = made.source.section(describeSource(recording) + ". ", 1);
    if (requirementMw)
        made.links = {{Tr::tr("Use %1 as the normal-band requirement in the Inertia market")
                           .arg(format::power(*requirementMw)),
                       "market",
                       {{"normal-band", format::trimmed(std::min(*requirementMw, 1e6))}}}};

    made.json = toJson(found, requirementMw);
    const QString inertia = format::trimmed(found.grid.inertiaMws) + " MWs";
    made.offers = {{"inertia", inertia},
                   {"load", format::power(found.grid.loadMw)},
                   {"other-inertia", inertia},
                   {"from", format::seconds(found.period.fromS)},
                   {"to", format::seconds(found.period.toS)},
                   {"existing-deadband", {}, {}, found.causeMw.has_value()},
                   {"existing-lag", {}, {}, found.causeMw.has_value()},
                   {"other-load-relief", format::trimmed(settings.loadRelief)},
                   channelOffer("compare-frequency", found.compared ? *found.compared : recording,
                                found.compared && found.compared->frequencyHz
                                    ? found.compared->frequencyHz->channelName
                                    : Tr::tr("none"))};
    for (const QString key : {"added-droop", "added-deadband", "added-lag", "added-limit"})
        made.offers.push_back({key,
                               key == "added-limit" ? format::power(settings.addedCapacityMw) : QString(),
                               {},
                               settings.addedCapacityMw > 0});
    return made;
}

Analysis analyse(const Inputs& inputs, const Settings& settings, Job& job)
{
    const auto found = std::make_shared<const Imbalance>(
        findImbalance(inputs.recordings.front(), settings.as<ImbalanceSettings>(), job));
    return [found](const Settings& view) { return report(*found, view.as<ImbalanceSettings>()); };
}

/// Two hours on a grid with no governors, pushed about by an imbalance that wanders over a minute or so.
Recording wanderingGrid(const QString& title)
{
    const Trace flat = Trace(evenTimes(0, 1, 7201), std::vector(7201, 50.0));
    double mw = 0;
    const Trace imbalance = flat.mapped([&](double timeS, double) {
        return mw = 0.98 * mw + 3.6 * normalDraw({3}, static_cast<std::uint64_t>(timeS));
    });
    Job job;
    return syntheticRecording(title, synthesise(imbalance, flat, {50, 100'000, 20'000, 0.5}, {}, job));
}

} // namespace

Study study()
{
    const QString title = Tr::tr("Two hours without governors");
    return {.command = "imbalance",
            .title = Tr::tr("Imbalance"),
            .question =
                Tr::tr("How large was the imbalance between supply and demand behind this frequency trace?"),
            .usage = "trace.csv --inertia 100000 --load 20000 --other-inertia 50000",
            .defaults = declareSettings(),
            .examples = {{"wandering",
                          title,
                          {{"inertia", "100000"}, {"load", "20000"}, {"added-capacity", "2000"}},
                          [title] { return std::vector{wanderingGrid(title)}; }}},
            .analyse = analyse,
            .liveSettings = {"inertia", "load", "other-inertia", "added-capacity"},
            .hasUseFor = hasFrequency,
            .purpose = Purpose::Frequency,
            .mainSettings = {"inertia", "load", "from", "to", "other-inertia", "added-capacity"}};
}

} // namespace fcas::imbalance
