#include "core/studies/sampling/SamplingStudy.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/generate/Plant.h"
#include "core/studies/sampling/CreditViews.h"
#include "core/studies/sampling/ErrorViews.h"
#include "core/studies/sampling/ExplainFigures.h"
#include "core/studies/sampling/SamplingAnswer.h"
#include "core/studies/sampling/SharedWindow.h"
#include "core/study/EventViews.h"

#include <QJsonArray>

#include <cmath>

namespace fcas::sampling {
namespace {

QStringList findings(const SamplingView& view)
{
    const Sweep& sweep = view.sweep;
    QStringList byWindow;
    for (const Window window : view.settings.windows) {
        const Distribution errors = sweep.pooled(view.meter(window));
        byWindow << Tr::tr("%1 on average under a %2 (%3 to %4)")
                        .arg(format::signedPercent(
                                 sweep.meanOfProfiles(view.meter(window), &Distribution::mean), 1),
                             windowText(window), format::signedPercent(errors.least(), 1),
                             format::signedPercent(errors.most(), 1));
    }
    const QString subject = sweep.profiles.size() == 1 ? Tr::tr("this profile")
                                                       : Tr::tr("these %1 profiles").arg(sweep.profiles.size());
    QStringList found{Tr::tr("Metering %1 every %2 (%3) misstates energy by %4.")
                          .arg(subject, format::duration(view.intervalS),
                               format::inSentence(labelOf(view.rule)), format::list(byWindow))};

    found << creditFinding(view) << clockFinding(view);
    found.removeAll(QString());
    if (view.settings.rules.size() > 1) {
        const Window window = std::ranges::min(view.settings.windows);
        const auto errorOf = [&](Rule rule) {
            return sweep.meanOfProfiles({view.intervalS, rule, window}, &Distribution::meanAbsolute);
        };
        const auto [best, worst] = std::ranges::minmax(view.settings.rules, {}, errorOf);
        found << Tr::tr("Under a %1, the mean absolute error of the rules runs from %2 (%3) to %4 (%5).")
                     .arg(windowText(window), format::percent(errorOf(best)), labelOf(best),
                          format::percent(errorOf(worst)), labelOf(worst));
    }
    return found;
}

std::vector<Message> warnings(const SamplingView& view)
{
    std::vector<Message> found;
    for (const Message& failure : view.sweep.failures)
        found.push_back({Tr::tr("Left out. %1").arg(failure.text), failure.settingKey});
    for (const SweptProfile& swept : view.sweep.profiles) {
        const Recording& recording = swept.profile.recording();
        std::ranges::copy(recordingWarnings(recording, Uses::FrequencyAndPower), std::back_inserter(found));
        std::ranges::copy(swept.profile.warnings(), std::back_inserter(found));
        if (!view.settings.disturbanceS)
            warnOfDeeperEvent(recording, view.settings.event, found);
        if (view.sweep.intervalsS.front() < 0.999 * recording.powerStepS) {
            found.push_back({Tr::tr("%1 has a sample only every %2, so results at shorter intervals rest on "
                                    "straight lines between samples.")
                                 .arg(recording.name, format::duration(recording.powerStepS))});
        }
    }
    for (const Meter& meter : view.sweep.meters) {
        if (const qint64 missed = view.sweep.missedPhases(meter); missed > 0 && meter.rule == view.rule) {
            found.push_back({Tr::tr("Polling phases that never see the event at %1, and so have no relative "
                                    "window: %2. They are left out of the statistics.")
                                 .arg(format::duration(meter.intervalS), format::count(missed))});
        }
    }
    return found;
}

QJsonArray percentages(const std::vector<double>& errors)
{
    QJsonArray json;
    for (const double error : errors)
        json.append(jsonNumber(100 * error));
    return json;
}

QJsonObject toJson(const Sweep& sweep)
{
    const auto describe = [](const Meter& meter) {
        return QJsonObject{{"interval_ms", toMilliseconds(meter.intervalS)},
                           {"rule", keyOf(meter.rule)},
                           {"window", keyOf(meter.window)}};
    };
    QJsonArray profiles;
    for (const SweptProfile& swept : sweep.profiles) {
        QJsonArray cells;
        for (const Meter& meter : sweep.meters) {
            const auto place = static_cast<std::size_t>(cells.size());
            QJsonObject cell = describe(meter);
            cell["errors_pct"] = percentages(swept.errors[place]);
            cell["credit_errors_pct"] =
                swept.creditMw ? QJsonValue(percentages(swept.creditErrors[place])) : QJsonValue();
            cells.append(cell);
        }
        const Profile& profile = swept.profile;
        profiles.append(QJsonObject{{"name", profile.recording().name},
                                    {"direction", keyOf(profile.event().direction)},
                                    {"disturbance_s", profile.event().startS},
                                    {"baseline_mw", profile.baselineMw()},
                                    {"reference_mws", profile.referenceMws()},
                                    {"credit_mw", jsonNumber(swept.creditMw)},
                                    {"clock_error_s", profile.clockErrorS()},
                                    {"clock_error_pct", 100 * profile.errorOfClock()},
                                    {"cells", cells}});
    }
    const Sweep credits = sweep.ofCredits();
    QJsonArray pooled;
    for (const Meter& meter : sweep.meters) {
        const Distribution errors = sweep.pooled(meter);
        QJsonObject entry = describe(meter);
        entry["mean_pct"] = 100 * sweep.meanOfProfiles(meter, &Distribution::mean);
        entry["mean_abs_pct"] = 100 * sweep.meanOfProfiles(meter, &Distribution::meanAbsolute);
        entry["min_pct"] = 100 * errors.least();
        entry["max_pct"] = 100 * errors.most();
        entry["credit_mean_pct"] = jsonNumber(100 * credits.meanOfProfiles(meter, &Distribution::mean));
        entry["credit_mean_abs_pct"] =
            jsonNumber(100 * credits.meanOfProfiles(meter, &Distribution::meanAbsolute));
        entry["missed_phases"] = sweep.missedPhases(meter);
        pooled.append(entry);
    }
    QJsonArray failures;
    for (const Message& failure : sweep.failures)
        failures.append(failure.text);
    return {{"profiles", profiles}, {"pooled", pooled}, {"failures", failures}};
}

std::vector<KeyFigure> keyFigures(const SamplingView& view)
{
    const QString basis =
        Tr::tr("%1, %2").arg(format::duration(view.intervalS), format::inSentence(labelOf(view.rule)));
    std::vector<KeyFigure> figures;
    for (const Window window : view.settings.windows) {
        figures.push_back({keyOf(window) + "_mean_abs_pct",
                           Tr::tr("Mean absolute error, %1").arg(windowText(window)), "%",
                           100 * view.sweep.meanOfProfiles(view.meter(window), &Distribution::meanAbsolute),
                           Worse::Higher, basis});
        figures.push_back({keyOf(window) + "_worst_pct", Tr::tr("Largest error, %1").arg(windowText(window)),
                           "%", 100 * view.sweep.pooled(view.meter(window)).furthestFromZero(),
                           Worse::FurtherFromZero, basis});
    }
    return figures;
}

std::vector<Offer> offers(const SamplingView& view)
{
    const std::vector<SweptProfile>& all = view.sweep.profiles;
    Offer profiles{"show-profile", view.profile().recording().name, {}, all.size() > 1};
    for (const SweptProfile& swept : all)
        profiles.choices.push_back(
            {QString::number(profiles.choices.size() + 1), swept.profile.recording().name});
    Offer rules{"show-rule", labelOf(view.rule)};
    for (const Rule rule : view.settings.rules)
        rules.choices.push_back({keyOf(rule), labelOf(rule)});
    Offer events =
        eventOffer(view.profile().recording(), eventNumberFor(view.profile().recording(), view.settings));
    return {profiles,
            rules,
            intervalOffer("show-interval", view.sweep.intervalsS, view.intervalS),
            events,
            {"show-phase", format::duration(view.phaseS())},
            {"disturbance-time",
             all.size() == 1 ? format::seconds(view.profile().event().startS) : Tr::tr("each record's own")},
            {"service", view.sweep.service.name, view.sweep.services},
            {"shared-window", {}, {}, all.size() + view.sweep.failures.size() > 1},
            {"stress-period", {}, {}, view.settings.stress > 0}};
}

Report report(const Sweep& sweep, const SamplingSettings& settings)
{
    const SamplingView view(sweep, settings);
    PanelRow credits;
    PanelRow maps;
    std::vector<PanelRow> boxes;
    std::vector<PanelRow> tables;
    Report made;
    for (const Window window : settings.windows) {
        credits.emplace_back(panel(creditFigure(view, window)));
        maps.emplace_back(panel(rulesFigure(view, window)));
        boxes.push_back({panel(profilesFigure(view, window))});
        const std::array both{panel(rulesTable(view, window, TableUnit::Energy)),
                              panel(rulesTable(view, window, TableUnit::Percent))};
        tables.push_back({both[0], both[1]});
        if (sweep.profiles.size() == 1)
            made.summary.insert(made.summary.end(), both.begin(), both.end());
    }
    const TablePtr profiles = panel(profilesTable(view));
    const TablePtr pooled = panel(pooledTable(view));
    made.summary.insert(made.summary.end(), {profiles, pooled});
    const QString data = Tr::tr("Data");
    made.sections = {{Tr::tr("Summary"), {{panel(pooledFigure(view)), panel(phaseFigure(view))}}},
                     {Tr::tr("Heat maps"), {maps}, Tr::tr("Methods")},
                     {Tr::tr("Rules and intervals"), tables, Tr::tr("Methods")},
                     {Tr::tr("One meter, step by step"), {{panel(pollsFigure(view))}, credits}},
                     {Tr::tr("Box plots"), boxes},
                     {Tr::tr("All profiles together"), {{pooled}}, data},
                     {Tr::tr("Each profile"), {{profiles}}, data}};
    const std::array further{creditSection(view), clockSection(view)};
    const bool involvesBoth = further[0] && further[1];
    for (const std::optional<Section>& section : further) {
        if (section) {
            made.sections.insert(made.sections.end() - 2, *section)->tab =
                involvesBoth ? Tr::tr("Credit and clocks") : QString();
            made.summary.push_back(std::get<TablePtr>(section->rows.back().front()));
        }
    }
    made.findings = findings(view);
    addAnswer(view, made);
    made.warnings = warnings(view);
    made.offers = offers(view);
    made.json = toJson(sweep);
    made.keyFigures = keyFigures(view);
    made.originS = view.profile().event().startS;

    std::vector<RecordingPtr> used;
    for (const SweptProfile& swept : sweep.profiles)
        used.push_back(swept.profile.recordingPtr());
    if (settings.stress > 0)
        made.provisos << Tr::tr("A synthetic sinusoid was added: %1 of the response, with a period of %2.")
                             .arg(format::roundPercent(settings.stress),
                                  format::duration(settings.stressPeriodS));
    if (settings.clockErrorsS)
        made.provisos << Tr::tr("Invented clock errors were added.");
    made.source = (QStringList{describeSources(used)} + made.provisos).join(' ');
    made.markFor(used);
    made.answer = "credit";
    return made;
}

Analysis analyse(const Inputs& inputs, const Settings& settings, Job& job)
{
    const auto result = std::make_shared<const Sweep>(sweep(inputs, settings.as<SamplingSettings>(), job));
    return [result](const Settings& view) { return report(*result, view.as<SamplingSettings>()); };
}

Example singleProfile(const QString& key, const QString& title, const generate::Plant& plant)
{
    return {key, title, {}, [=] { return std::vector{generate::inventedProfile(title, plant, {})}; }};
}

/// One event, recorded by providers whose clocks disagree.
std::vector<Recording> providers()
{
    std::vector<Recording> made;
    for (const double aheadS : {0.0, 0.34, -0.12, -0.46, 0.08}) {
        const bool steps = made.size() % 2 == 1;
        made.push_back(generate::inventedProfile(
            Tr::tr("Provider %1").arg(made.size() + 1),
            {.shape = steps ? generate::Shape::Step : generate::Shape::Ramp, .delayS = steps ? 1 : 0.2}, {}));
        made.back().clock.startS = aheadS;
    }
    return made;
}

} // namespace

Study study()
{
    return {
        .command = "sampling",
        .title = Tr::tr("Sampling"),
        .question = Tr::tr("How far does slower metering misstate the energy in these responses?"),
        .usage = "profiles/ --intervals 200ms,1s --rule trapezoid --out results",
        .takes = Takes::Recordings,
        .defaults = declareSettings(),
        .examples = {{"library", Tr::tr("Library of 28 profiles"), {}, generate::profileLibrary},
                     singleProfile("step", Tr::tr("Step response"),
                                   {.shape = generate::Shape::Step, .delayS = 1.5}),
                     singleProfile("stress", Tr::tr("Oscillating ramp"), {.oscillation = 0.3, .stepS = 0.05}),
                     {"providers", Tr::tr("Five providers, one window"), {{"shared-window", "on"}}, providers}},
        .analyse = analyse,
        .needsPower = true,
        .liveSettings = {"intervals", "window", "length", "show-rule", "show-interval", "show-phase"},
        .hasUseFor = hasFrequencyAndPower,
        .purpose = Purpose::Metering,
        .mainSettings = {"event", "show-interval", "show-rule", "window", "length", "show-profile",
                         "intervals"}};
}

} // namespace fcas::sampling
