#include "core/studies/verify/Compliance.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/verify/UnitsAndEvents.h"

#include <QJsonArray>

namespace fcas::verify {
namespace {

struct Digest {
    Clock clock;
    Event event;
    Outline outline;
    bool hasEnabled = false;
    double deliveredMw = missing;
    Judgement judgement;
    bool isFirm = true;
    /// Why there is no verdict.
    QString obstacle;

    bool is(Verdict verdict) const { return judgement.verdict == verdict; }

    QString text() const
    {
        if (judgement.verdict) {
            const QString verdict =
                is(Verdict::Meets) ? Tr::tr("Meets")
                                   : Tr::tr("%1 short").arg(format::power(judgement.shortfallMw.value_or(0)));
            return isFirm ? verdict : Tr::tr("%1, but sensitive to assumptions").arg(verdict);
        }
        if (hasEnabled)
            return Tr::tr("No verdict");
        return std::isnan(deliveredMw) ? Tr::tr("Not assessed") : format::power(deliveredMw);
    }
};

struct Compliance {
    std::vector<RecordedEvent> records;
    UnitsAndEvents sorted = sortOut(records);

    const Digest& digest(std::size_t index) const
    {
        return std::any_cast<const Digest&>(records[index].run->digest);
    }
    const QString& unit(std::size_t index) const { return sorted.units[sorted.places[index].unit]; }
    const QString& event(std::size_t index) const { return sorted.events[sorted.places[index].event]; }

    qint64 count(const std::function<bool(const Digest&)>& test) const
    {
        return std::ranges::count_if(records, [&](const RecordedEvent& each) {
            return test(std::any_cast<const Digest&>(each.run->digest));
        });
    }

    bool hasVerdicts() const { return count(&Digest::hasEnabled) > 0; }
    /// As when each recording is of another unit and another event.
    bool isSparse() const
    {
        return sorted.units.size() * sorted.events.size() > 3 * std::ssize(records) ||
               (sorted.units.size() > 1 && sorted.units.size() == std::ssize(records) &&
                sorted.events.size() == sorted.units.size());
    }
    QString title() const
    {
        return hasVerdicts() ? Tr::tr("Compliance of each unit in each event")
                             : Tr::tr("Delivered by each unit in each event");
    }
};

Table listTable(const Compliance& compliance)
{
    Table table{"compliance",
                compliance.title(),
                {{Tr::tr("Unit or case")},
                 {Tr::tr("Event")},
                 {compliance.hasVerdicts() ? Tr::tr("Verdict") : Tr::tr("Delivered")}}};
    for (std::size_t index = 0; index < compliance.records.size(); ++index)
        table.rows.push_back(
            {{compliance.unit(index), compliance.event(index), compliance.digest(index).text()},
             compliance.records[index].run->open});
    return table;
}

/// The longer list runs down the page.
struct Grid {
    const Compliance& compliance;
    bool isTurned = compliance.sorted.events.size() > std::max<qsizetype>(6, compliance.sorted.units.size());
    const QStringList& rows = isTurned ? compliance.sorted.events : compliance.sorted.units;
    const QStringList& columns = isTurned ? compliance.sorted.units : compliance.sorted.events;

    std::pair<std::size_t, std::size_t> cellOf(std::size_t index) const
    {
        const auto [unit, event] = compliance.sorted.places[index];
        return isTurned ? std::pair(event, unit) : std::pair(unit, event);
    }
};

Table gridTable(const Grid& grid)
{
    Table table{
        "compliance", grid.compliance.title(), {{grid.isTurned ? Tr::tr("Event") : Tr::tr("Unit or case")}}};
    for (const QString& name : grid.columns)
        table.columns.push_back({name});
    for (const QString& name : grid.rows)
        table.rows.emplace_back(Row{{name}}).cells.resize(table.columns.size());
    for (std::size_t index = 0; index < grid.compliance.records.size(); ++index) {
        const auto [row, column] = grid.cellOf(index);
        table.rows[row].cells[column + 1] = grid.compliance.digest(index).text();
    }
    return table;
}

Figure gridFigure(const Grid& grid)
{
    HeatMap map{
        {Tr::tr("Meets"), Tr::tr("No verdict"), Tr::tr("Short")},
        std::vector(static_cast<std::size_t>(grid.rows.size()),
                    std::vector(static_cast<std::size_t>(grid.columns.size()), HeatCell{Tr::tr("no record")}))};
    for (std::size_t index = 0; const RecordedEvent& record : grid.compliance.records) {
        const Digest& digest = grid.compliance.digest(index);
        const auto [row, column] = grid.cellOf(index++);
        map.rows[row][column] = {digest.text(),
                                 digest.is(Verdict::Meets)   ? 0
                                 : digest.is(Verdict::Short) ? 2
                                                             : 1,
                                 Tr::tr("%1: %2").arg(record.run->label, record.run->headline), false,
                                 record.run->open};
    }
    return {"compliance-map",
            grid.compliance.title(),
            {.label = grid.isTurned ? Tr::tr("Unit or case") : Tr::tr("Event"), .categories = grid.columns},
            {.categories = grid.rows},
            {std::move(map)},
            grid.compliance.sorted.inferences.join(' ')};
}

QStringList complianceFindings(const Compliance& compliance, qint64 runs)
{
    const qint64 meeting = compliance.count([](const Digest& digest) { return digest.is(Verdict::Meets); });
    QStringList shortOnes;
    for (std::size_t index = 0; index < compliance.records.size(); ++index) {
        if (compliance.digest(index).is(Verdict::Short))
            shortOnes << compliance.records[index].run->label;
    }
    QStringList parts{
        meeting == runs ? Tr::tr("The required response was delivered in all %1 runs").arg(format::count(runs))
                        : Tr::tr("The required response was delivered in %1 of %2 runs")
                              .arg(format::count(meeting), format::count(runs))};
    if (!shortOnes.isEmpty())
        parts << Tr::tr("the response is short in %1").arg(format::count(shortOnes.size()));
    if (const qint64 open = std::ssize(compliance.records) - meeting - shortOnes.size(); open > 0)
        parts << Tr::tr("there is no verdict in %1").arg(format::count(open));
    if (const qint64 failed = runs - std::ssize(compliance.records); failed > 0)
        parts << Tr::tr("%1 could not be run").arg(format::count(failed));
    QStringList found{parts.join("; ") + '.'};
    if (const qint64 soft =
            compliance.count([](const Digest& digest) { return digest.judgement.verdict && !digest.isFirm; });
        soft > 0)
        found
            << Tr::tr("Verdicts that change with another reasonable assumption: %1.").arg(format::count(soft));
    if (!shortOnes.isEmpty())
        found << Tr::tr("Short: %1.")
                     .arg(shortOnes.size() > 4
                              ? Tr::tr("%1 and %2 more")
                                    .arg(shortOnes.first(4).join("; "), format::count(shortOnes.size() - 4))
                              : shortOnes.join("; "));
    return found;
}

void addComplianceAnswer(const Compliance& compliance, qint64 runs, Report& report)
{
    const qint64 meeting = compliance.count([](const Digest& digest) { return digest.is(Verdict::Meets); });
    const qint64 falling = compliance.count([](const Digest& digest) { return digest.is(Verdict::Short); });
    const qint64 sensitive =
        compliance.count([](const Digest& digest) { return digest.judgement.verdict && !digest.isFirm; });
    const qint64 open = runs - meeting - falling;
    report.findings = complianceFindings(compliance, runs);
    if (meeting < runs) {
        const QString lead =
            (falling > 0 ? Tr::tr("The response fell short in %1 of the %2 runs.")
                               .arg(format::count(falling), format::count(runs))
             : meeting > 0 ? Tr::tr("The required response was delivered in %1 of the %2 runs.")
                                 .arg(format::count(meeting), format::count(runs))
                           : Tr::tr("None of the %1 runs can support a verdict.").arg(format::count(runs)));
        report.findings.prepend(open > 0 && open < runs
                                    ? lead + ' ' + Tr::tr("There is no verdict in %1.").arg(format::count(open))
                                    : lead);
    }
    report.conditions =
        Tr::tr("Each run sets one recording against what its event required of the amount that was enabled.");
    const QString ofRuns = Tr::tr("of %1 runs").arg(format::count(runs));
    report.cards = {
        {Tr::tr("Complied"), format::count(meeting), ofRuns, "compliance"},
        {Tr::tr("Fell short"), format::count(falling), ofRuns, "compliance"},
        {Tr::tr("No verdict"), format::count(open), Tr::tr("including runs that failed"), "series-runs"},
        {Tr::tr("Sensitive verdicts"), format::count(sensitive), Tr::tr("Another assumption reverses them"),
         "compliance"}};
}

} // namespace

void addForSeries(const Conclusion& conclusion, Report& report)
{
    const Assessment& assessment = conclusion.assessment();
    const ServiceResult& shown = conclusion.shown();
    const Judgement judgement = conclusion.judgement.value_or(Judgement());
    const QString basis = Tr::tr("%1 service").arg(format::inSentence(shown.service.name));
    report.keyFigures = {
        {"given_of_asked_pct", Tr::tr("Delivered as a share of required"), "%", 100 * judgement.shareGiven(),
         Worse::Lower, basis},
        {"delivered_mw", Tr::tr("Delivered"), "MW", shown.deliveredMw.value_or(missing), Worse::Lower, basis},
        {"asked_mw", Tr::tr("Required"), "MW", judgement.askedMw, Worse::Neither, basis},
        {"tested_pct", Tr::tr("Share tested"), "%", shown.trial ? 100 * shown.trial->tested() : missing,
         Worse::Lower, basis}};
    report.originS = assessment.disturbanceS;
    if (judgement.verdict != Verdict::Meets)
        report.concerns = {judgement.verdict ? Concern::Short : Concern::NoVerdict};
    const Recording& recording = *assessment.recording;
    const Event& event = recording.event(assessment.eventNumber);
    report.digest = Digest{recording.clock,
                           event,
                           outlineOf(recording.frequency(), event),
                           conclusion.settings.enabledMw.has_value(),
                           shown.deliveredMw.value_or(missing),
                           judgement,
                           std::ranges::none_of(conclusion.outcomes, &SensitivityResult::flips),
                           conclusion.obstacle()};
}

void tabulateCompliance(std::span<const RunSummary> runs, Report& report)
{
    std::vector<RecordedEvent> records;
    for (const RunSummary& run : runs) {
        if (const auto* digest = std::any_cast<Digest>(&run.digest))
            records.push_back({&run, digest->clock, digest->event, digest->outline});
    }
    // Events are listed as they are first met.
    if (std::ranges::all_of(records, [](const RecordedEvent& each) { return each.clock.hasDate(); }))
        std::ranges::stable_sort(records, {}, [](const RecordedEvent& each) {
            return std::floor((each.clock.startS + each.event.startS) / 600);
        });
    const Compliance compliance{records};
    QJsonArray json;
    for (std::size_t index = 0; index < records.size(); ++index) {
        const std::optional<Verdict> verdict = compliance.digest(index).judgement.verdict;
        json.append(QJsonObject{{"run", static_cast<qint64>(records[index].run - runs.data())},
                                {"unit", compliance.unit(index)},
                                {"event", compliance.event(index)},
                                {"firm", verdict ? QJsonValue(compliance.digest(index).isFirm) : QJsonValue()},
                                {"verdict", verdict ? QJsonValue(keyOf(*verdict)) : QJsonValue()}});
    }
    report.json["compliance"] = json;
    for (std::size_t index = 0; index < records.size(); ++index) {
        if (const Digest& digest = compliance.digest(index);
            digest.hasEnabled && !digest.judgement.verdict && !digest.obstacle.isEmpty())
            report.warnings.push_back(
                {Tr::tr("No verdict for %1: %2.").arg(records[index].run->label, digest.obstacle)});
    }
    if (compliance.hasVerdicts())
        addComplianceAnswer(compliance, std::ssize(runs), report);

    const Grid grid{compliance};
    Table table = compliance.isSparse() ? listTable(compliance) : gridTable(grid);
    QStringList notes = compliance.sorted.inferences;
    if (!compliance.hasVerdicts())
        notes << Tr::tr("Give the enabled amount for verdicts.");
    if (records.size() < runs.size())
        notes << Tr::tr("Runs that failed are left out.");
    table.note = notes.join(' ');
    report.summary = {panel(std::move(table))};
    report.sections = {{Tr::tr("Compliance"), {{report.summary.front()}}}};
    constexpr qsizetype mostRows = 20;
    if (compliance.hasVerdicts() && !compliance.isSparse() && grid.rows.size() <= mostRows)
        report.sections.front().rows.insert(report.sections.front().rows.begin(), {panel(gridFigure(grid))});
}

} // namespace fcas::verify
