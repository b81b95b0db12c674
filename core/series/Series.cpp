#include "core/series/Series.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/series/Answers.h"
#include "core/series/Differences.h"
#include "core/series/KeyFigureViews.h"
#include "core/series/Values.h"
#include "core/series/Views.h"

#include <QSet>

namespace fcas::series {
namespace {

qint64 failuresIn(std::span<const RunSummary> runs)
{
    return std::ranges::count_if(runs, [](const RunSummary& run) { return run.failure.has_value(); });
}

QStringList rangeFindings(const Tally& tally)
{
    const Track& lead = tally.tracks.front();
    const qint64 valued = std::ranges::count_if(lead.values, [](double value) { return !std::isnan(value); });
    const QString basis = lead.sharedBasis().value_or(QString());
    const QString subject =
        basis.isEmpty() ? lead.figure.label : Tr::tr("%1 (%2)").arg(lead.figure.label, basis);
    QStringList found;
    if (valued == 1)
        found << Tr::tr("%1 is %2 for %3.").arg(subject, lead.text(lead.first), tally.runs[lead.first].label);
    else if (!lead.varies())
        found << Tr::tr("%1 is %2 in all %3 runs that have a value.")
                     .arg(subject, lead.text(lead.first), format::count(valued));
    else
        found << Tr::tr("%1 ranges from %2 for %3 to %4 for %5, over %6 runs.")
                     .arg(subject, lead.text(lead.least), tally.runs[lead.least].label, lead.text(lead.most),
                          tally.runs[lead.most].label, format::count(valued));
    if (lead.varies() && lead.isWithinNoise(lead.least, lead.most))
        found << Tr::tr("Monte Carlo noise alone could explain that range.");
    if (!lead.sharedBasis())
        found << Tr::tr("What it applies to differs between the runs; see the table.");
    if (const qint64 blank = std::ssize(tally.runs) - valued - failuresIn(tally.runs); blank > 0)
        found << Tr::tr("Runs without a value: %1.").arg(format::count(blank));
    return found;
}

/// Inputs that were chosen together can each have values of their own, such as a window's length.
QString ownSettingsFinding(const Scenario& scenario)
{
    QStringList inputs;
    for (const ScenarioInput& other : scenario.alongside) {
        SettingChanges same = scenario.settings.values([&](const Setting& setting) {
            return setting.appearance.editor == Editor::Document ||
                   std::ranges::count(scenario.varied, setting.key, &Variation::key) > 0;
        });
        const QString own =
            describe(differences(*scenario.study, scenario.settings, other.settings.with(same)), 4);
        if (!own.isEmpty())
            inputs << Tr::tr("%1 (%2)").arg(other.source.title(), own);
    }
    return inputs.isEmpty() ? QString()
                            : Tr::tr("Settings that differ from those of %1: %2.")
                                  .arg(scenario.source.title(), format::list(inputs, 4));
}

/// Failures first. A warning that several runs give is said once.
void addWarnings(const Runs& runs, Report& report)
{
    std::vector<Message>& found = report.warnings;
    QSet<QString> undermining;
    std::vector<std::pair<Message, QStringList>> distinct;
    QHash<QString, std::size_t> places;
    const auto add = [&](const Message& message, const RunSummary& run) {
        if (!places.contains(message.text)) {
            places[message.text] = distinct.size();
            distinct.emplace_back(message, QStringList());
        }
        distinct[places[message.text]].second << run.label;
    };
    for (const RunSummary& run : runs.summaries) {
        if (run.failure)
            add({Tr::tr("Failed: %1").arg(run.failure->text), run.failure->settingKey}, run);
    }
    for (const RunSummary& run : runs.summaries) {
        for (const Message& warning : run.warnings)
            add(warning, run);
        undermining.unite({run.undermining.begin(), run.undermining.end()});
    }
    for (auto& [message, labels] : distinct) {
        const bool isClear = labels.size() == std::ssize(runs.summaries) ||
                             (labels.size() == 1 && message.text.contains(labels.front()));
        found.push_back(isClear ? message
                                : Message{Tr::tr("%1 (For %2.)").arg(message.text, format::list(labels, 3)),
                                          message.settingKey});
        if (undermining.contains(message.text))
            report.undermining << found.back().text;
    }
    found.insert(found.end(), runs.plan.warnings.begin(), runs.plan.warnings.end());
}

void warnOfIdleVariations(const Runs& runs, const Scenario& scenario, std::vector<Message>& warnings)
{
    for (const Variation& variation : scenario.varied) {
        const auto offer = std::ranges::find(runs.offers, variation.key, &Offer::key);
        const Settings& settings = settingsWith(variation.key, scenario);
        if ((offer != runs.offers.end() && !offer->applies && offer->choices.empty()) ||
            runs.unusedOptions.contains(variation.key))
            warnings.insert(
                warnings.begin(),
                {Tr::tr("Sweeping %1 has no effect with this input and these settings.")
                     .arg(format::inSentence(distinctLabel(settings.find(variation.key), settings))),
                 variation.key});
    }
}

void addWorstRun(Report& report, const Runs& runs, const Track& lead, Job& job)
{
    const std::size_t index = lead.worst();
    const RunSummary& worst = runs.summaries[index];
    const bool isComplete = std::ranges::none_of(lead.values, [](double value) { return std::isnan(value); });
    const bool isOutlier = lead.figure.worse == Worse::Neither;
    // Of two, each is as far from the median as the other.
    if (!lead.varies() ||
        (isOutlier && std::ranges::count_if(lead.values, [](double value) { return !std::isnan(value); }) < 3))
        return;
    report.findings << (isOutlier    ? Tr::tr("The run furthest from the median is %1.")
                        : isComplete ? Tr::tr("The worst run is %1.")
                                     : Tr::tr("Of the runs with a value, the worst is %1."))
                           .arg(worst.label);
    report.json["worst_run"] = static_cast<qint64>(index);
    if (const ReportPtr own = runs.reportOf(index, job))
        report.sections.push_back({isOutlier ? Tr::tr("Outlying run") : Tr::tr("Worst run"),
                                   glimpseOf({titleOf(worst), own, worst.open, worst.opens})});
}

/// Over inputs, events and seeds the question is what holds in all of them. Over a setting, it is what that
/// changes.
bool isOverCases(const Tally& tally, const Scenario& scenario)
{
    return std::ranges::any_of(tally.dimensions, [&](std::size_t dimension) {
        const Coordinate& varied = tally.runs.front().place[dimension];
        const QString& key = varied.key;
        return key == inputKey || varied.role == Role::Event || varied.role == Role::Seed ||
               varied.role == Role::Circumstance ||
               (!scenario.settings.has(key) &&
                scenario.source.import.find(key).appearance.editor == Editor::Offered);
    });
}

std::vector<Concern> concernsIn(std::span<const RunSummary> runs)
{
    std::vector<Concern> concerns;
    for (const RunSummary& run : runs)
        std::ranges::copy(run.failure ? std::vector{Concern::Error} : run.concerns,
                          std::back_inserter(concerns));
    return concerns;
}

/// By which one series is compared with another.
std::vector<KeyFigure> worstFigures(const Tally& tally)
{
    std::vector<KeyFigure> figures;
    for (const Track& track : tally.tracks) {
        if (track.figure.worse == Worse::Neither)
            continue;
        KeyFigure& figure = figures.emplace_back(track.figure);
        figure.key.prepend("worst_");
        figure.label = Tr::tr("%1 at its worst").arg(figure.label);
        figure.value = track.values[track.worst()];
        figure.standardError = track.standardErrors[track.worst()];
        figure.basis = track.sharedBasis().value_or(QString());
    }
    return figures;
}

} // namespace

Report reportOn(const Runs& runs, const Scenario& scenario, Job& job)
{
    const auto& view = scenario.seriesView.as<SeriesView>();
    const Tally tally(runs.summaries, view.keyFigure);
    Report concluded;
    if (scenario.study->conclude && runs.anySucceeded())
        scenario.study->conclude(runs.summaries, concluded);
    Report report = concluded;
    const bool conclusionLeads = view.keyFigure.isEmpty() && isOverCases(tally, scenario);
    if (!conclusionLeads) {
        report.findings.clear();
        report.sections.clear();
    }
    if (report.findings.isEmpty())
        addSweepAnswer(tally, report);
    if (!tally.tracks.empty())
        report.findings << rangeFindings(tally);
    else if (runs.anySucceeded())
        report.findings << Tr::tr("No run gives a key figure. Open one to see what it does say.");
    report.findings << (conclusionLeads ? QStringList() : concluded.findings.mid(0, 1))
                    << ownSettingsFinding(scenario);
    if (const qint64 failed = failuresIn(runs.summaries); failed > 0)
        report.findings << (runs.summaries.size() == 1
                                ? Tr::tr("The one run failed; the table gives the reason.")
                                : Tr::tr("%1 of the %2 runs failed; the table gives each reason.")
                                      .arg(format::count(failed), format::count(std::ssize(runs.summaries))));
    report.findings.removeAll(QString());
    addWarnings(runs, report);
    warnOfIdleVariations(runs, scenario, report.warnings);
    report.source = runs.source;
    report.marks = runs.marks;
    report.offers = runs.offers;
    report.json["runs"] = runs.json;
    report.keyFigures = worstFigures(tally);
    report.concerns = concernsIn(runs.summaries);

    const TablePtr table = panel(runsTable(tally));
    report.summary.insert(report.summary.begin(), table);
    if (std::vector<PanelRow> rows = keyFigureRows(tally); !rows.empty()) {
        if (rows.size() == 1 && tally.runs.size() <= mostOnShow)
            rows.push_back({table});
        report.sections.push_back({Tr::tr("Key figures"), rows});
    }
    report.sections.push_back({Tr::tr("Runs"), {{table}}});
    if (!conclusionLeads)
        report.sections.insert(report.sections.end(), concluded.sections.begin(), concluded.sections.end());
    if (!tally.tracks.empty())
        addWorstRun(report, runs, tally.tracks.front(), job);
    addSideBySide(
        report, tally, view, [&](std::size_t run, Job& part) { return runs.reportOf(run, part); }, job);
    return report;
}

void requireSuccess(const Runs& runs)
{
    if (runs.anySucceeded())
        return;
    const Message& first = *runs.summaries.front().failure;
    throw InputError(first.saying(Tr::tr("No run succeeded. %1").arg(first.text)));
}

Report run(const Scenario& scenario, Job& job, Keep keep)
{
    if (!isSeries(scenario))
        return fcas::run(scenario, job);
    const Runs runs = runEach(scenario, {}, keep, job);
    requireSuccess(runs);
    return reportOn(runs, scenario, job);
}

} // namespace fcas::series
