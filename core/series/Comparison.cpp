#include "core/series/Comparison.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/series/Answers.h"
#include "core/series/DifferenceTable.h"
#include "core/series/Differences.h"
#include "core/series/Links.h"
#include "core/series/Series.h"
#include "core/series/Views.h"

#include <map>

namespace fcas::series {
namespace {

/// The scenarios that are compared, and their summaries. The present one is last.
struct Compared {
    std::vector<Pinned> all;
    std::vector<RunSummary> summaries;
    /// What a heading or a legend calls each pinned one: "pinned", or a letter if there are several.
    QStringList tags;

    const Pinned& present() const { return all.back(); }
    std::span<const Pinned> pinned() const { return std::span(all).first(all.size() - 1); }
};

/// Its study goes without saying.
QString shortName(const Pinned& pinned)
{
    const QString prefix = Tr::tr("%1: %2").arg(pinned.scenario.study->title, QString());
    return pinned.name.startsWith(prefix) && pinned.name != prefix ? pinned.name.mid(prefix.size())
                                                                   : pinned.name;
}

/// A folder that has gone will fail when it is run, and say so then.
bool isSeriesIfThere(const Scenario& scenario)
{
    try {
        return isSeries(scenario);
    } catch (const InputError&) {
        return true;
    }
}

Compared gather(const Pinned& present, const std::vector<Pinned*>& pinned, Job& job)
{
    std::vector<std::optional<Message>> failures(pinned.size() + 1);
    job.forEach(pinned.size(), [&](std::size_t index) {
        Job part(job, pinned.size());
        try {
            if (!pinned[index]->report)
                pinned[index]->report =
                    std::make_shared<const Report>(run(pinned[index]->scenario, part, Keep::Summaries));
        } catch (const Error& error) {
            failures[index] = error.message();
        }
    });
    Compared made;
    for (const Pinned* each : pinned) {
        made.all.push_back(*each);
        made.tags << (pinned.size() == 1   ? Tr::tr("pinned")
                      : pinned.size() > 26 ? QString::number(made.all.size())
                                           : QString(QChar('A' + static_cast<int>(made.tags.size()))));
    }
    made.all.push_back(present);
    for (qsizetype index = 0; const Pinned& each : made.all) {
        const QString name = shortName(each);
        const QString shown = &each == &made.present() ? name
                              : pinned.size() == 1     ? Tr::tr("Pinned: %1").arg(name)
                                                       : Tr::tr("%1: %2").arg(made.tags[index], name);
        RunSummary& summary = made.summaries.emplace_back(
            RunSummary{shown, {{inputKey, Tr::tr("Scenario"), shown, shown, shown, index}}});
        summary.failure = failures[static_cast<std::size_t>(index++)];
        if (&each != &made.present())
            setOpening(summary, Opening::ofPinned(each.name));
        if (each.report)
            summarise(*each.report, summary);
    }
    return made;
}

QString changeText(const Track& track, std::size_t from, const QString& name)
{
    const KeyFigure& figure = track.figure;
    const std::size_t now = track.values.size() - 1;
    const double change = track.values[now] - track.values[from];
    const int decimals = std::max(track.decimals(), std::abs(change) < 1 ? decimalsFor(change, 1) : 0);
    const QString amount = figure.unit == "%"
                               ? Tr::tr("%1 percentage points").arg(format::grouped(std::abs(change), decimals))
                               : figure.text(std::abs(change), decimals);
    const QString own = change < 0 ? figure.fall : figure.rise;
    const QString lead =
        !own.isEmpty()
            ? own.arg(amount)
            : (change < 0 ? Tr::tr("%1 is %2 lower") : Tr::tr("%1 is %2 higher")).arg(figure.label, amount);
    const auto value = [&](std::size_t run) {
        const QString text = figure.text(track.values[run], decimals);
        const QString& basis = track.bases[static_cast<qsizetype>(run)];
        const bool isSaid = run == now && basis == track.bases[static_cast<qsizetype>(from)];
        return basis.isEmpty() || isSaid ? text : Tr::tr("%1 (%2)").arg(text, basis);
    };
    const QString sentence = Tr::tr("%1 than in “%2”: %3 against %4.").arg(lead, name, value(now), value(from));
    return track.isWithinNoise(from, now) ? sentence + ' ' + Tr::tr("That is within Monte Carlo noise.")
                                          : sentence;
}

/// Of the first key figure that moved.
QString changeFinding(const Tally& tally, const Compared& compared, std::size_t from)
{
    const QString name = shortName(compared.all[from]);
    if (const std::optional<Message>& failure = compared.summaries[from].failure)
        return Tr::tr("“%1” cannot be compared. %2").arg(name, failure->text);
    const std::size_t now = compared.all.size() - 1;
    const auto inBoth = [&](const Track& track) { return !std::isnan(track.values[from] + track.values[now]); };
    const auto moved =
        std::ranges::find_if(tally.tracks, [&](const Track& track) { return track.differs(from, now); });
    if (moved != tally.tracks.end())
        return changeText(*moved, from, name);
    return (std::ranges::any_of(tally.tracks, inBoth) ? Tr::tr("No key figure differs from “%1”.")
                                                      : Tr::tr("This has no key figure in common with “%1”."))
        .arg(name);
}

/// A row for each key figure, as there are seldom many scenarios.
Table keyFiguresTable(const Tally& tally, const Compared& compared)
{
    Table table{
        "comparison-key-figures", Tr::tr("Key figures"), {{Tr::tr("Key figure")}, {Tr::tr("This result")}}};
    for (const QString& tag : compared.tags)
        table.columns.insert(table.columns.end(),
                             {{format::capitalised(tag)}, {Tr::tr("Change from %1").arg(tag)}});
    for (const RunSummary& pinned : std::span(compared.summaries).first(compared.pinned().size()))
        table.note += (table.note.isEmpty() ? "" : " ") + pinned.label + '.';
    for (const Track& track : tally.tracks) {
        Row& row = table.rows.emplace_back(Row{{track.figure.heading(), track.values.back()}});
        for (std::size_t run = 0; run + 1 < track.values.size(); ++run)
            row.cells.insert(row.cells.end(), {track.values[run], track.values.back() - track.values[run]});
        row.decimals = track.decimals();
        for (Column& column : table.columns)
            column.decimals = std::max(column.decimals, track.decimals());
    }
    return table;
}

Table editsTable(const Compared& compared)
{
    Table table{"comparison",
                Tr::tr("What differs from the pinned result"),
                {{Tr::tr("Setting")}, {Tr::tr("Pinned")}, {Tr::tr("This result")}}};
    const bool areSeveral = compared.pinned().size() > 1;
    if (areSeveral)
        table.columns.insert(table.columns.begin(), {Tr::tr("Scenario")});
    for (std::size_t index = 0; const Pinned& pinned : compared.pinned()) {
        const RunSummary& summary = compared.summaries[index++];
        for (const Difference& difference : differences(pinned.scenario, compared.present().scenario)) {
            Row& row = table.rows.emplace_back(Row{{difference.what, difference.before, difference.after}});
            if (areSeveral)
                row = linkedTo(summary,
                               Row{{summary.label, difference.what, difference.before, difference.after}});
        }
    }
    return table;
}

std::vector<TablePtr> changeTables(const Compared& compared)
{
    std::vector<TablePtr> tables;
    for (const TablePtr& table : compared.present().report->summary) {
        std::vector<PinnedTable> same;
        for (qsizetype index = 0; const Pinned& pinned : compared.pinned()) {
            const QString& tag = compared.tags[index++];
            for (const TablePtr& own : pinned.report ? pinned.report->summary : std::vector<TablePtr>()) {
                if (own->id == table->id)
                    same.push_back({tag, own.get()});
            }
        }
        if (std::optional<Table> changed = differenceTable(*table, same))
            tables.push_back(panel(std::move(*changed)));
    }
    return tables;
}

FigurePtr withOverlays(const FigurePtr& figure, const Compared& compared)
{
    std::vector<PinnedFigure> pinned;
    for (const Pinned& each : compared.pinned()) {
        if (!each.report)
            return figure;
        const std::vector<FigurePtr> own = each.report->figures();
        const auto same = std::ranges::find(own, figure->id, &Figure::id);
        // Two recordings share neither a clock nor, perhaps, a nominal frequency; and a run picked out of a
        // series need not be the same run in another.
        if (same == own.end() || figure->opens ||
            (figure->x.linked && !compared.present().scenario.source.isSameInput(each.scenario.source)))
            return figure;
        pinned.push_back({shortName(each), same->get()});
    }
    return panel(overlaid(*figure, pinned));
}

void overlayFigures(Report& report, const Compared& compared)
{
    std::map<FigurePtr, FigurePtr> replaced;
    for (const FigurePtr& figure : report.figures())
        replaced[figure] = withOverlays(figure, compared);
    for (Section& section : report.sections) {
        for (PanelRow& row : section.rows) {
            for (Panel& each : row) {
                if (auto* figure = std::get_if<FigurePtr>(&each))
                    *figure = replaced[*figure];
            }
        }
    }
}

/// Synthetic data must stay labelled wherever it is drawn, and a doubt about a pinned result is one about the
/// change.
void carryOver(Report& report, const Compared& compared)
{
    QJsonArray json;
    for (std::size_t index = 0; const Pinned& pinned : compared.pinned()) {
        const RunSummary& summary = compared.summaries[index++];
        json.append(QJsonObject{{"scenario", pinned.name}, {"key_figures", keyFiguresJson(summary)}});

        if (pinned.report && pinned.report->marks != report.marks)
            report.marks.reset();
        if (pinned.report && !report.source.contains(pinned.report->source))
            report.source +=
                ' ' + (compared.pinned().size() > 1
                           ? Tr::tr("Pinned %1 – %2")
                                 .arg(compared.tags[static_cast<qsizetype>(index) - 1], pinned.report->source)
                           : Tr::tr("Pinned: %1").arg(pinned.report->source));
        for (const Message& warning : summary.warnings) {
            if (std::ranges::count(compared.present().report->warnings, warning) > 0)
                continue;
            report.warnings.push_back({Tr::tr("%1 (For %2.)").arg(warning.text, summary.label)});
            if (summary.undermining.contains(warning.text))
                report.undermining << report.warnings.back().text;
        }
    }
    report.json["compared_with"] = json;
}

} // namespace

ReportPtr compare(const ReportPtr& report, const Scenario& scenario, std::vector<Pinned>& pinned, Job& job)
{
    std::vector<Pinned*> others;
    const bool isOfSeries = isSeries(scenario);
    for (Pinned& each : pinned) {
        if (each.scenario.inputs() == scenario.inputs() && each.scenario.varied == scenario.varied)
            each.report = report->keyFigures.empty() ? nullptr : report;
        else if (isSeriesIfThere(each.scenario) == isOfSeries)
            others.push_back(&each);
    }
    if (others.empty() || report->asksUser)
        return report;
    const Compared compared = gather({Tr::tr("This result"), scenario, report}, others, job);
    const auto& view = scenario.seriesView.as<SeriesView>();
    const Tally tally(compared.summaries, view.keyFigure);

    Report result = *report;
    QStringList changes;
    for (std::size_t index = 0; index < others.size(); ++index)
        changes << changeFinding(tally, compared, index);
    addComparisonAnswer(tally, changes, result);
    const QString edits = describe(differences(others.front()->scenario, scenario), 3);
    result.conditions = others.size() == 1 && !edits.isEmpty()
                            ? Tr::tr("What differs: %1.").arg(edits)
                            : Tr::tr("The table of differences lists the settings that differ.");
    // A key figure that moves a little can reverse the decision, which must not then be folded away.
    const ReportPtr& before = others.front()->report;
    if (others.size() == 1 && before && before->findings.value(0) != report->findings.front())
        result.conditions += ' ' + Tr::tr("The answer becomes: %1").arg(report->findings.front());
    overlayFigures(result, compared);
    carryOver(result, compared);
    std::vector<TablePtr> tables{panel(editsTable(compared)), panel(keyFiguresTable(tally, compared))};
    std::ranges::copy(changeTables(compared), std::back_inserter(tables));
    result.summary.insert(result.summary.end(), tables.begin(), tables.end());
    const auto ownSections = std::ssize(result.sections);
    result.sections.push_back({Tr::tr("Differences"), inRows({tables.begin(), tables.end()}, 1)});
    if (!isOfSeries)
        addSideBySide(
            result, tally, view, [&](std::size_t run, Job&) { return compared.all[run].report; }, job);
    for (Section& added : std::span(result.sections).subspan(static_cast<std::size_t>(ownSections)))
        added.tab = Tr::tr("Comparison");
    return std::make_shared<const Report>(std::move(result));
}

} // namespace fcas::series

fcas::ReportPtr fcas::compared(const ReportPtr& report, const Scenario& scenario, const Pinned& pinned)
{
    std::vector all{pinned};
    Job job;
    return series::compare(report, scenario, all, job);
}
