#include "core/studies/fleet/FleetSeries.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/FleetFindings.h"
#include "core/studies/fleet/FleetTables.h"
#include <QJsonArray>

namespace fcas::fleet {
namespace {

/// The smallest adequate fleet of one run, and its error, which settles a tie.
struct Need {
    std::optional<qint64> sites;
    double meanAbsoluteError = 0;

    auto rank() const
    {
        return std::pair(sites.value_or(std::numeric_limits<qint64>::max()), meanAbsoluteError);
    }
};

/// One method at one interval.
struct Answer {
    Method method;
    double intervalS;
    std::array<Need, 2> needs;

    const Need& of(Measure measure) const { return needs.at(static_cast<std::size_t>(measure)); }
};

struct Digest {
    std::vector<Answer> answers;
    std::vector<qint64> sizes;
    Method shown;
    QString standard;
    double ratingMw;
};

struct Run {
    const RunSummary* summary;
    const Digest* digest;

    const Answer* find(const Answer& like) const
    {
        const auto found = std::ranges::find_if(digest->answers, [&](const Answer& own) {
            return own.method == like.method && own.intervalS == like.intervalS;
        });
        return found != digest->answers.end() ? &*found : nullptr;
    }
};

/// The runs that succeeded, all of which studied the same fleet sizes.
struct Across {
    std::vector<Run> runs;
    /// The methods and intervals that they all have.
    std::vector<Answer> shared = {};

    const Digest& first() const { return *runs.front().digest; }

    const Run& hardest(const Answer& answer, Measure measure) const
    {
        return *std::ranges::max_element(runs, {},
                                         [&](const Run& run) { return run.find(answer)->of(measure).rank(); });
    }

    std::optional<qint64> sites(const Answer& answer, Measure measure) const
    {
        return hardest(answer, measure).find(answer)->of(measure).sites;
    }

    /// Empty if the smallest size studied passes everywhere, so that nothing binds.
    QString binding(const Answer& answer, Measure measure) const
    {
        const std::optional<qint64> needed = sites(answer, measure);
        if (needed == first().sizes.front())
            return {};
        const auto ties = std::ranges::count_if(
            runs, [&](const Run& run) { return run.find(answer)->of(measure).sites == needed; });
        const QString& label = hardest(answer, measure).summary->label;
        return ties > 1 ? Tr::tr("%1 (%2 runs tie)").arg(label, format::count(ties)) : label;
    }

    QString text(std::optional<qint64> needed) const
    {
        const auto isTooSmall = [&](const Run& run) {
            return static_cast<double>(*needed) * run.digest->ratingMw < 1 - 1e-9;
        };
        return needed ? sitesText(*needed) + (std::ranges::any_of(runs, isTooSmall) ? "*" : "")
                      : Tr::tr("None studied");
    }

    QString standard() const
    {
        const bool isShared =
            std::ranges::all_of(runs, [&](const Run& run) { return run.digest->standard == first().standard; });
        return isShared ? first().standard : Tr::tr("within each run's own standard");
    }
};

Table closingTable(const Across& across)
{
    Table table{"answer",
                Tr::tr("Smallest fleet that keeps the error %1, in every run").arg(across.standard()),
                {{Tr::tr("Method")},
                 {Tr::tr("Interval")},
                 {Tr::tr("For both")},
                 {Tr::tr("For energy")},
                 {Tr::tr("Bound by")},
                 {Tr::tr("For power")},
                 {Tr::tr("Bound by")}}};
    table.note = Tr::tr("Of runs that tie, the one with the largest error is named. Nothing binds where the "
                        "smallest size studied passes. * Under 1 MW: too small to register.");
    for (const Answer& answer : across.shared) {
        const std::optional<qint64> energy = across.sites(answer, Measure::Energy);
        const std::optional<qint64> power = across.sites(answer, Measure::Power);
        const Measure harder = !energy || (power && *energy >= *power) ? Measure::Energy : Measure::Power;
        table.rows.push_back({{answer.method.label(), format::duration(answer.intervalS),
                               across.text(across.sites(answer, harder)), across.text(energy),
                               across.binding(answer, Measure::Energy), across.text(power),
                               across.binding(answer, Measure::Power)},
                              across.hardest(answer, harder).summary->open});
    }
    return table;
}

Figure needsFigure(const Across& across, const std::vector<Answer>& answers, Measure measure)
{
    Figure figure{
        "needs-" + keyOf(measure),
        Tr::tr("Sites needed to keep %1 %2").arg(format::inSentence(labelOf(measure)), across.standard()),
        {Tr::tr("Sampling interval")},
        {}};
    figure.note = answers.front().method.label() + '.';
    for (const Answer& answer : answers)
        figure.x.categories << format::duration(answer.intervalS);
    HeatMap map{{Tr::tr("Does not bind"), Tr::tr("Binds"), Tr::tr("No fleet studied is enough")}};
    for (const Run& run : across.runs) {
        figure.y.categories << run.summary->label;
        map.rows.emplace_back();
        for (const Answer& answer : answers) {
            const std::optional<qint64> own = run.find(answer)->of(measure).sites;
            const bool binds = own == across.sites(answer, measure) && own != across.first().sizes.front();
            map.rows.back().push_back(
                {own ? format::count(*own) : Tr::tr("none"),
                 !own    ? 2
                 : binds ? 1
                         : 0,
                 Tr::tr("%1, %2").arg(run.summary->label, format::duration(answer.intervalS)), false,
                 run.summary->open});
        }
    }
    figure.layers.emplace_back(std::move(map));
    return figure;
}

QStringList closingFindings(const Across& across, const std::vector<Answer>& answers, qsizetype allRuns)
{
    QStringList intervals;
    for (const Answer& answer : answers)
        intervals << format::duration(answer.intervalS);
    const auto needed = [&](Measure measure) {
        return fleetsNeeded(intervals,
                            [&](std::size_t interval) { return across.sites(answers[interval], measure); });
    };
    const qint64 count = std::ssize(across.runs);
    const QString where = count == allRuns ? Tr::tr("In all %1 runs").arg(format::count(count))
                                           : Tr::tr("In the %1 of %2 runs that could be made")
                                                 .arg(format::count(count), format::count(allRuns));
    const QString standard =
        Tr::tr("%1 (%2)").arg(across.standard(), format::inSentence(answers.front().method.label()));
    const QString energy = needed(Measure::Energy);
    const QString power = needed(Measure::Power);
    QStringList found{
        energy.isEmpty()
            ? Tr::tr("No fleet studied keeps energy error %1 in every run, at any interval.").arg(standard)
            : Tr::tr("%1, keeping energy error %2 takes %3.").arg(where, standard, energy),
        power.isEmpty() ? Tr::tr("For power error no fleet studied is enough.")
                        : Tr::tr("For power error it takes %1.").arg(power)};
    for (const Measure measure : allOf<Measure>()) {
        if (const QString binding = across.binding(answers.back(), measure); !binding.isEmpty())
            found << Tr::tr("At %1, %2 is bound by %3.")
                         .arg(intervals.back(), format::inSentence(labelOf(measure)), binding);
    }
    return found;
}

QJsonArray answersJson(const Across& across, std::span<const RunSummary> all)
{
    QJsonArray answers;
    for (const Answer& answer : across.shared) {
        QJsonObject json = columnJson(answer.method, answer.intervalS);
        for (const Measure measure : allOf<Measure>()) {
            const std::optional<qint64> sites = across.sites(answer, measure);
            json[keyOf(measure) + "_sites"] = sites ? QJsonValue(*sites) : QJsonValue();
            json[keyOf(measure) + "_binding_run"] =
                across.binding(answer, measure).isEmpty()
                    ? QJsonValue()
                    : static_cast<qint64>(across.hardest(answer, measure).summary - all.data());
        }
        answers.append(json);
    }
    return answers;
}

} // namespace

void addForSeries(const FleetView& view, Report& report)
{
    const FleetResult& result = view.result;
    const QString basis =
        Tr::tr("%1, %2").arg(view.describe(view.chosen), format::inSentence(view.method().label()));
    for (const Measure measure :
         {view.settings.measure, view.settings.measure == Measure::Energy ? Measure::Power : Measure::Energy}) {
        const Distribution& errors = result.cell(view.chosen).of(measure);
        report.keyFigures.push_back(
            {keyOf(measure) + "_mean_abs_pct",
             measure == Measure::Energy ? Tr::tr("Mean absolute energy error")
                                        : Tr::tr("Mean absolute power error"),
             "%", 100 * errors.meanAbsolute(), Worse::Higher, basis,
             100 * errors.standardDeviation() / std::sqrt(static_cast<double>(view.settings.trials))});
    }
    report.keyFigures.push_back({"energy_bias_pct", Tr::tr("Energy bias"), "%",
                                 100 * result.cell(view.chosen).exact.mean, Worse::FurtherFromZero, basis});
    report.mainFigure = "grid-" + view.method().key();
    report.originS = result.site.event().startS;

    Digest digest{{}, result.sizes, view.method(), standardText(view.standard()), result.site.ratingMw()};
    for (CellIndex cell : result.indices()) {
        if (cell.size != 0)
            continue;
        Answer& answer = digest.answers.emplace_back(
            Answer{result.methods[cell.method], result.meters[cell.interval].intervalS, {}});
        for (const Measure measure : allOf<Measure>()) {
            const std::optional<qint64> sites = smallestAdequateFleet(result, cell, measure, view.standard());
            cell.size = static_cast<std::size_t>(
                std::ranges::find(result.sizes, sites.value_or(result.sizes.back())) - result.sizes.begin());
            answer.needs.at(static_cast<std::size_t>(measure)) = {sites,
                                                                  result.cell(cell).of(measure).meanAbsolute()};
        }
    }
    report.digest = std::move(digest);
}

void conclude(std::span<const RunSummary> runs, Report& report)
{
    Across across;
    for (const RunSummary& run : runs) {
        if (const auto* digest = std::any_cast<Digest>(&run.digest))
            across.runs.push_back({&run, digest});
    }
    std::ranges::copy_if(across.first().answers, std::back_inserter(across.shared), [&](const Answer& answer) {
        return std::ranges::all_of(across.runs, [&](const Run& run) {
            return run.find(answer) != nullptr && run.digest->sizes == across.first().sizes;
        });
    });
    report.json["answers"] = answersJson(across, runs);
    if (across.shared.empty())
        return;
    const bool hasShown = std::ranges::count(across.shared, across.first().shown, &Answer::method) > 0;
    std::vector<Answer> shown = across.shared;
    std::erase_if(shown, [&](const Answer& answer) {
        return answer.method != (hasShown ? across.first().shown : across.shared.front().method);
    });
    report.findings = closingFindings(across, shown, std::ssize(runs));
    report.summary = {panel(closingTable(across))};
    report.sections = {{Tr::tr("Answer"), {{report.summary.front()}}}};
    constexpr std::size_t mostRows = 20;
    if (across.runs.size() > mostRows)
        return;
    const bool hasLongNames =
        std::ranges::any_of(across.runs, [](const Run& run) { return run.summary->label.size() > 18; });
    std::vector<PanelRow> rows = inRows(
        {panel(needsFigure(across, shown, Measure::Energy)), panel(needsFigure(across, shown, Measure::Power))},
        hasLongNames ? 1 : 2);
    rows.insert(hasLongNames ? rows.begin() : rows.end(), {report.summary.front()});
    report.sections.front().rows = rows;
}

} // namespace fcas::fleet
