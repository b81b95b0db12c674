#include "core/studies/fit/FitStudy.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/units/Magnitudes.h"
#include "core/studies/fit/FitAnswer.h"
#include "core/studies/fit/FitExamples.h"
#include "core/studies/fit/FitFindings.h"
#include "core/studies/fit/FitSettings.h"
#include "core/studies/fit/FleetSite.h"
#include "core/study/EventViews.h"
#include "core/study/Response.h"

#include <cmath>

namespace fcas::fit {
namespace {

constexpr std::size_t mostSamplesFitted = 200'000;

struct FitResult {
    RecordingPtr recording;
    TimeSpan span;
    Fitted fitted;
    Pieces pieces;
};

TimeSpan chosenSpan(const Recording& recording, const FitSettings& settings)
{
    const TimeSpan span{settings.fromS.value_or(0),
                        std::min(settings.toS.value_or(recording.durationS), recording.durationS)};
    if (span.lengthS() <= 0)
        throw recording.error(Tr::tr("nothing lies from %1 to %2.")
                                  .arg(recording.timeText(span.fromS), recording.timeText(span.toS)),
                              "from");
    return span;
}

FitResult fitRecording(const RecordingPtr& recording, const FitSettings& settings, const Job& job)
{
    const TimeSpan span = chosenSpan(*recording, settings);
    const double nominalHz = recording->band.nominalHz;
    const Trace& frequency = recording->frequency();
    const TimeSpan used{span.fromS - 60, span.toS};
    const Trace perMws =
        settings.inertiaMws == 0 ? Trace() : inertialResponse(*recording, used, settings.smoothingS, job);
    job.checkpoint();
    const Trace trajectory = settings.trajectory.isEmpty()
                                 ? Trace()
                                 : recording->asPowerMw(recording->channel(settings.trajectory, "trajectory"));
    const Trace power = recording->power().slice(used).mapped([&](double timeS, double mw) {
        job.checkpoint();
        return mw - (trajectory.empty() ? 0 : trajectory.at(timeS)) -
               (settings.inertiaMws > 0 ? *settings.inertiaMws * perMws.at(timeS) : 0);
    });
    job.checkpoint();
    const auto observer = [&](TimeSpan part, bool seeksInertia) {
        Observations seen = observe(frequency, nominalHz, power, part, mostSamplesFitted);
        for (const double timeS : seeksInertia ? std::span(seen.timesS) : std::span<double>()) {
            job.checkpoint();
            const double mw = perMws.at(timeS);
            seen.inertialMw.push_back(std::isnan(mw) ? 0 : mw);
        }
        return seen;
    };

    FitResult outcome{recording, span, {nominalHz, observer(span, !settings.inertiaMws), {}}, {}};
    if (outcome.fitted.seen.counted < leastSamples)
        throw recording->error(
            Tr::tr("a fit needs at least %1 readings of both frequency and power, and there are %2.")
                .arg(leastSamples)
                .arg(outcome.fitted.seen.counted),
            "to");
    FitOptions options{recording->band.halfWidthHz, settings.form};
    const std::optional<ControllerFit>& fit = outcome.fitted.fit =
        fitController(outcome.fitted.seen, options, job);

    constexpr double shortestForPiecesS = 7200;
    const auto count =
        static_cast<std::size_t>(settings.pieces.value_or(span.lengthS() >= shortestForPiecesS ? 12 : 1));
    if (count > 1) {
        options.triesOtherForms = fit && (fit->controller.parameters() != Controller().parameters() ||
                                          fit->controller.latches() || fit->clockOffsetS);
        options.profiled = {Parameter::Gain, Parameter::Deadband};
        outcome.pieces = fitInPieces([&](TimeSpan part) { return observer(part, fit && fit->inertiaMws); },
                                     span, count, options, job);
    }
    return outcome;
}

std::vector<Message> warnings(const FitResult& outcome, const FitSettings& settings)
{
    const Recording& recording = *outcome.recording;
    const std::optional<ControllerFit>& fit = outcome.fitted.fit;
    std::vector<Message> found;
    const bool trips = unexplainedTripS(outcome.fitted).has_value();
    if (fit && fit->isReversed && fit->explained > 0.5 && !trips)
        found.push_back(
            {Tr::tr("If the power column counts consumption, change the sign convention."), "power-sign"});
    if (fit && fit->clockOffsetS && fit->mismatch == Mismatch::None)
        found.push_back({Tr::tr("Power moves at least %1 ahead of frequency, so the clock of its meter is "
                                "probably early. The plant's own "
                                "delay cannot be told until that is corrected.")
                             .arg(valueText(Parameter::Delay, -*fit->clockOffsetS))});
    if ((!fit || explainsTooLittle(*fit)) && !trips && settings.trajectory.isEmpty() &&
        outcome.pieces.changes.empty())
        found.push_back(
            {Tr::tr("If the plant also follows a set point, name that column so that it is taken out."),
             "trajectory"});
    if (outcome.fitted.seen.stepS > 1.5 * recording.powerStepS &&
        outcome.fitted.seen.timesS.size() > mostSamplesFitted / 2)
        found.push_back({Tr::tr("The record is long, so one sample every %1 was used. Fit a shorter part to "
                                "see delays finer than that.")
                             .arg(format::duration(outcome.fitted.seen.stepS)),
                         "to"});
    std::ranges::copy(recordingWarnings(recording, Uses::FrequencyAndPower), std::back_inserter(found));
    return found;
}

/// What the record cannot tell is left out.
std::vector<KeyFigure> keyFigures(const std::optional<ControllerFit>& fit)
{
    std::vector<KeyFigure> figures;
    for (const Parameter parameter : Controller().parameters()) {
        const QString label = labelOf(parameter);
        figures.push_back({keyOf(parameter), label.section(" (", 0, 0), label.section(" (", 1).chopped(1),
                           fit && !fit->isUnknown[parameter] ? fit->controller[parameter] : missing,
                           Worse::Neither,
                           fit && fit->isReversed ? Tr::tr("acting the wrong way") : QString()});
    }
    figures.push_back({"explained_pct", Tr::tr("Variance explained"), "%", fit ? 100 * fit->explained : missing,
                       Worse::Lower});
    return figures;
}

Report report(const FitResult& outcome, const FitSettings& settings)
{
    const auto& [recording, span, fitted, pieces] = outcome;
    if (const auto fault = units::beyondCapacity(units::usualRangeMw(recording->power()), settings.capacityMw))
        throw recording->error(fault->text, fault->settingKey);
    Report made;
    made.findings = findings(fitted, pieces, recording->clock, settings.capacityMw);
    addAnswer(fitted, pieces, *recording, made);
    made.warnings = warnings(outcome, settings);
    made.source = recording->synthetic
                      ? describeSource(*recording) + '.'
                      : Tr::tr("%1, power from column %2.")
                            .arg(describeSource(*recording), recording->powerMw.value_or(Signal()).channelName);
    made.markFor({&recording, 1});
    made.json = toJson(fitted, pieces, settings.capacityMw);
    made.keyFigures = keyFigures(fitted.fit);
    if (const SettingChanges site = asFleetSite(fitted); !site.empty() && !recording->events.empty())
        made.links.push_back({Tr::tr("Meter a fleet with this controller"), "fleet", site});
    made.offers = {channelOffer("trajectory", *recording, Tr::tr("none")),
                   {"from", format::seconds(span.fromS)},
                   {"to", format::seconds(span.toS)},
                   {"pieces", QString::number(std::max<std::size_t>(1, pieces.pieces.size()))},
                   {"capacity", fitted.fit && fitted.fit->controller.hasLimit()
                                    ? format::power(fitted.fit->controller.limitMw)
                                    : Tr::tr("none")},
                   {"inertia", fitted.fit && fitted.fit->inertiaMws
                                   ? format::significant(*fitted.fit->inertiaMws, 3) + " MWs"
                                   : Tr::tr("none")}};

    const Section controller{
        Tr::tr("Controller"),
        {{panel(characteristicFigure(fitted, "characteristic",
                                     settings.trajectory.isEmpty() ? Tr::tr("Power (MW)")
                                                                   : Tr::tr("Power less trajectory (MW)")))}}};
    const TimeSpan shown{std::max(0.0, span.fromS - span.lengthS() / 10),
                         std::min(recording->durationS, span.toS + span.lengthS() / 10)};
    Figure frequency = frequencyFigure(*recording, shown);
    frequency.layers.emplace_back(Marker{Tr::tr("Part fitted"),
                                         Along::X,
                                         span.fromS,
                                         {Ink::Blue, Dash::Dashed},
                                         Drag{"from", recording->stepS, 0, {0, span.toS}}});
    frequency.layers.emplace_back(Marker{{},
                                         Along::X,
                                         span.toS,
                                         {Ink::Blue, Dash::Dashed},
                                         Drag{"to", recording->stepS, 0, {span.fromS, recording->durationS}}});
    const auto onClock = [&](Figure figure) {
        figure.x.clock = frequency.x.clock;
        return panel(std::move(figure));
    };
    Section inTime{Tr::tr("Model and residual"), {{panel(frequency)}, {onClock(modelFigure(fitted, shown))}}};
    if (fitted.fit)
        inTime.rows.push_back({onClock(residualFigure(fitted, shown))});
    made.sections = {controller, inTime};
    if (fitted.fit)
        made.sections.push_back(
            {Tr::tr("Parameters"),
             {{made.summary.emplace_back(panel(parameterTable(*fitted.fit)))}, controller.rows.front()}});
    if (pieces.pieces.empty())
        return made;
    Section changes{Tr::tr("Changes"), {}};
    for (const Tracked tracked : allOf<Tracked>()) {
        if (std::ranges::count_if(pieces.pieces,
                                  [&](const Piece& piece) { return valueOf(piece, tracked).has_value(); }) > 1)
            changes.rows.push_back({onClock(piecesFigure(pieces, tracked))});
    }
    changes.rows.push_back({made.summary.emplace_back(panel(piecesTable(pieces, recording->clock)))});
    made.sections.insert(pieces.changes.empty() ? made.sections.end() : made.sections.begin(), changes);
    return made;
}

Analysis analyse(const Inputs& inputs, const Settings& settings, Job& job)
{
    const auto outcome = std::make_shared<const FitResult>(
        fitRecording(inputs.recordings.front(), settings.as<FitSettings>(), job));
    return [outcome](const Settings& view) { return report(*outcome, view.as<FitSettings>()); };
}

} // namespace

SettingChanges fitAsFleetSite(const RecordingPtr& recording, std::optional<double> ratingMw, const Job& job)
{
    FitSettings settings;
    settings.pieces = 1;
    SettingChanges site = asFleetSite(fitRecording(recording, settings, job).fitted, ratingMw);
    if (site.empty())
        throw recording->error(Tr::tr("no controller that suits this group and its rating was identified. Open "
                                      "the file in Controller fit to see what it shows."));
    return site;
}

Study study()
{
    return {.command = "fit",
            .title = Tr::tr("Controller fit"),
            .question =
                Tr::tr("How does this plant's controller really respond to frequency, and has it changed?"),
            .usage = "plant.csv --trajectory Setpoint --capacity 10",
            .defaults = declareSettings(),
            .examples = examples(),
            .analyse = analyse,
            .needsPower = true,
            .liveSettings = {"from", "to", "pieces", "capacity"},
            .hasUseFor = hasFrequencyAndPower,
            .purpose = Purpose::Compliance,
            .mainSettings = {"from", "to", "pieces", "trajectory", "capacity"}};
}

} // namespace fcas::fit
