#include "core/series/KeyFigureViews.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/series/Links.h"

#include <QDir>

#include <numeric>
#include <ranges>

namespace fcas::series {
namespace {

constexpr std::size_t mostNamed = 40;
constexpr std::size_t heatLevels = 5;

QString headingOf(const Coordinate& coordinate, bool isNumeric)
{
    return isNumeric && !coordinate.unit.isEmpty() ? QString("%1 (%2)").arg(coordinate.label, coordinate.unit)
                                                   : coordinate.label;
}

/// Whole numbers beyond this, such as some seeds, would be rounded.
bool isQuantity(const Tally& tally, std::size_t dimension)
{
    return std::ranges::all_of(tally.runs, [&](const RunSummary& run) {
        return std::abs(run.place[dimension].number.value_or(missing)) < 1e12;
    });
}

QString labelsOf(const Tally& tally, std::span<const std::size_t> dimensions)
{
    QStringList labels;
    for (const std::size_t dimension : dimensions) {
        const QString& label = tally.runs.front().place[dimension].label;
        labels << (labels.isEmpty() ? label : format::inSentence(label));
    }
    return format::list(labels);
}

void drawAgainstNumbers(Figure& figure, const Tally& tally, const Track& track, const std::vector<double>& x,
                        bool isJoined)
{
    std::vector<std::size_t> order(x.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::sort(order, {}, [&](std::size_t run) { return x[run]; });
    Points points{.style = {Ink::Blue, Dash::None, Symbol::Circle}};
    for (const std::size_t run : order) {
        points.x.push_back(x[run]);
        points.y.push_back(track.values[run]);
        linkLastTo(tally.runs[run], points);
    }
    if (isJoined)
        figure.layers.emplace_back(Line{{}, Trace(points.x, points.y), {Ink::Blue}});
    figure.layers.emplace_back(std::move(points));
}

void drawBars(Figure& figure, const Tally& tally, const Track& track)
{
    figure.x = {track.figure.heading()};
    figure.y = {};
    Bars bars{.width = 0.6, .along = Along::Y};
    // Bars stand on zero, where small differences between large values would vanish.
    const bool isNarrow = track.varies() && track.spread() < 0.1 * std::abs(track.values[track.most]);
    for (std::size_t run = 0; run < tally.runs.size(); ++run) {
        const Coordinate& own = tally.runs[run].place[tally.dimensions.front()];
        figure.y.categories << (tally.dimensions.size() > 1 || own.role == Role::Event || own.role == Role::Seed
                                    ? titleOf(tally.runs[run])
                                    : own.shown);
        if (std::isnan(track.values[run]))
            continue;
        bars.x.push_back(static_cast<double>(run));
        bars.heights.push_back(track.values[run]);
        linkLastTo(tally.runs[run], bars);
    }
    if (isNarrow)
        figure.layers.emplace_back(Points{
            {}, bars.heights, bars.x, {Ink::Blue, Dash::None, Symbol::Circle}, bars.onClick, bars.opens});
    else
        figure.layers.emplace_back(std::move(bars));
}

/// Equal steps of the value, or of its size if that is what makes it bad, from the mildest to the worst.
struct Shading {
    const Track& track;
    bool bySize = track.figure.worse == Worse::FurtherFromZero;
    Interval range = {};

    explicit Shading(const Track& shaded) : track(shaded)
    {
        Envelope::Extremes extremes;
        for (const double value : track.values) {
            if (!std::isnan(value))
                extremes.include({sized(value), sized(value)});
        }
        range = track.figure.worse == Worse::Lower ? Interval{extremes.most, extremes.least}
                                                   : Interval{extremes.least, extremes.most};
    }

    double sized(double value) const { return bySize ? std::abs(value) : value; }
    bool isFlat() const { return !track.varies() || range.width() == 0; }

    std::size_t levelOf(double value) const
    {
        return isFlat()
                   ? 0
                   : std::min(heatLevels - 1, static_cast<std::size_t>(
                                                  heatLevels * (sized(value) - range.least) / range.width()));
    }

    QStringList classes() const
    {
        const auto edge = [&](std::size_t level) {
            return (bySize ? "±" : "") +
                   format::grouped(std::lerp(range.least, range.most, static_cast<double>(level) / heatLevels),
                                   std::min(decimalsFor(range.width(), 2), track.decimals() + 1));
        };
        QStringList labels;
        for (std::size_t level = 0; !isFlat() && level < heatLevels; ++level)
            labels << Tr::tr("%1 to %2").arg(edge(level), edge(level + 1));
        return isFlat() ? QStringList{QString()} : labels;
    }
};

/// What runs across a heat map. The third event of one recording is not that of another, so events can only if
/// every row has the same ones; and they are a poor match for the inputs that they came from.
std::optional<std::size_t> acrossOf(const Tally& tally)
{
    const auto event = std::ranges::find(tally.dimensions, Role::Event,
                                         [&](std::size_t each) { return tally.runs.front().place[each].role; });
    for (const std::size_t dimension : std::views::reverse(tally.dimensions)) {
        const auto movesEvents = [&](const RunSummary& run) {
            const auto isTwin = [&](const RunSummary& other) {
                return other.place[*event].shown == run.place[*event].shown &&
                       std::ranges::any_of(tally.dimensions, [&](std::size_t each) {
                           return (each == dimension || dimension == *event) &&
                                  other.place[each].text != run.place[each].text;
                       });
            };
            return std::ranges::none_of(tally.runs, isTwin);
        };
        if (tally.dimensions.size() > 1 &&
            (event == tally.dimensions.end() ||
             (dimension != *event && tally.runs.front().place[dimension].number) ||
             std::ranges::none_of(tally.runs, movesEvents)))
            return dimension;
    }
    return std::nullopt;
}

void drawHeatMap(Figure& figure, const Tally& tally, const Track& track, std::size_t across)
{
    std::vector<std::size_t> down = tally.dimensions;
    std::erase(down, across);
    figure.x = {tally.runs.front().place[across].label};
    figure.y = {labelsOf(tally, down)};
    const auto placeIn = [](QStringList& names, const QString& name) {
        if (names.isEmpty() || (names.back() != name && !names.contains(name)))
            names << name;
        return static_cast<std::size_t>(names.lastIndexOf(name));
    };
    const Shading shading(track);
    const int decimals = track.decimals();
    HeatMap map{shading.classes()};
    for (std::size_t index = 0; const RunSummary& run : tally.runs) {
        const std::size_t row = placeIn(figure.y.categories,
                                        down.size() == 1 ? run.place[down.front()].shown : phraseOf(run, down));
        const std::size_t column = placeIn(figure.x.categories, run.place[across].shown);
        map.rows.resize(std::max(map.rows.size(), row + 1));
        map.rows[row].resize(std::max(map.rows[row].size(), column + 1));
        const double value = track.values[index++];
        map.rows[row][column] = linkedTo(
            run, std::isnan(value)
                     ? HeatCell{run.failure ? Tr::tr("failed") : Tr::tr("none"),
                                {},
                                run.failure ? run.failure->text : run.headline}
                     : HeatCell{format::grouped(value, decimals), shading.levelOf(value),
                                Tr::tr("%1: %2").arg(titleOf(run), track.figure.text(value, decimals))});
    }
    figure.layers.emplace_back(std::move(map));
}

void addPlaceColumns(Table& table, const Tally& tally)
{
    for (const std::size_t dimension : tally.dimensions) {
        const bool isNumeric = isQuantity(tally, dimension);
        Column& column =
            table.columns.emplace_back(Column{headingOf(tally.runs.front().place[dimension], isNumeric), 0});
        for (std::size_t run = 0; run < tally.runs.size(); ++run) {
            const Coordinate& coordinate = tally.runs[run].place[dimension];
            table.rows[run].cells.push_back(isNumeric ? Cell(*coordinate.number) : Cell(coordinate.shown));
            if (isNumeric)
                column.decimals = std::max(
                    column.decimals,
                    static_cast<int>(format::significant(*coordinate.number, 6).section('.', 1).size()));
        }
    }
}

void addTrackColumns(Table& table, const Track& track)
{
    table.columns.push_back({track.figure.heading(), track.decimals()});
    if (track.varies())
        table.columns.push_back(
            {track.figure.unit.isEmpty()
                 ? Tr::tr("Difference")
                 : Tr::tr("Difference (%1)")
                       .arg(track.figure.unit == "%" ? Tr::tr("points") : track.figure.unit),
             track.decimals()});
    for (std::size_t run = 0; run < track.values.size(); ++run) {
        table.rows[run].cells.emplace_back(track.values[run]);
        if (track.varies())
            table.rows[run].cells.emplace_back(
                run == track.first ? missing : track.values[run] - track.values[track.first]);
    }
}

} // namespace

QString titleOf(const RunSummary& run)
{
    return run.label.startsWith(run.place.front().phrase) ? run.label : format::capitalised(run.label);
}

Figure trackFigure(const Tally& tally, const Track& track)
{
    const std::size_t dimension = tally.dimensions.front();
    const Coordinate& along = tally.runs.front().place[dimension];
    const std::optional<std::size_t> across = acrossOf(tally);
    const bool isGrid = across.has_value();
    Figure figure{"series-" + track.figure.key,
                  Tr::tr("%1 by %2")
                      .arg(isGrid ? track.figure.heading() : track.figure.label,
                           format::inSentence(labelsOf(tally, tally.dimensions))),
                  {headingOf(along, isQuantity(tally, dimension))},
                  {track.figure.heading()}};
    std::vector<double> x;
    if (isGrid) {
        drawHeatMap(figure, tally, track, *across);
    } else if (tally.dimensions.size() == 1 && isQuantity(tally, dimension) &&
               (along.role != Role::Seed || tally.runs.size() > 8)) {
        for (const RunSummary& run : tally.runs)
            x.push_back(*run.place[dimension].number);
        // Neighbouring seeds have nothing in common.
        drawAgainstNumbers(figure, tally, track, x, along.role != Role::Seed);
    } else if (tally.runs.size() > mostNamed) {
        figure.x.label = Tr::tr("Run, by its row in the table");
        drawAgainstNumbers(figure, tally, track, evenTimes(1, 1, tally.runs.size()), false);
    } else {
        drawBars(figure, tally, track);
    }
    QStringList notes;
    if (const std::optional<QString> basis = track.sharedBasis(); basis && !basis->isEmpty())
        notes << format::capitalised(*basis) + '.';
    if (const auto blank = std::ranges::count_if(track.values, [](double value) { return std::isnan(value); });
        blank > 0 && !isGrid)
        notes << Tr::tr("Runs that failed or have no value: %1.").arg(format::count(blank));
    figure.note = notes.join(' ');
    return figure;
}

Table runsTable(const Tally& tally)
{
    Table table{"series-runs", Tr::tr("Key figures of each run"), {}};
    for (const RunSummary& run : tally.runs)
        table.rows.push_back(linkedTo(run, Row()));
    addPlaceColumns(table, tally);
    const auto addWords = [&](const QString& heading, const std::function<QString(std::size_t)>& words) {
        table.columns.push_back({heading});
        for (std::size_t run = 0; run < tally.runs.size(); ++run)
            table.rows[run].cells.emplace_back(words(run));
    };
    QStringList notes;
    for (const Track& track : tally.tracks) {
        addTrackColumns(table, track);
        if (track.varies() && notes.isEmpty())
            notes << Tr::tr("Each difference is from the first row that has a value, %1.")
                         .arg(tally.runs[track.first].label);
    }
    const auto unshared =
        std::ranges::find_if(tally.tracks, [](const Track& track) { return !track.sharedBasis(); });
    if (unshared != tally.tracks.end())
        addWords(Tr::tr("Applies to"),
                 [&](std::size_t run) { return unshared->bases[static_cast<qsizetype>(run)]; });
    else if (!tally.tracks.empty() && !tally.tracks.front().sharedBasis()->isEmpty())
        notes.prepend(format::capitalised(*tally.tracks.front().sharedBasis()) + '.');
    if (std::ranges::any_of(tally.runs, [](const RunSummary& run) { return run.failure.has_value(); }))
        addWords(Tr::tr("Why it failed"), [&](std::size_t run) {
            const QString& path = tally.runs[run].place.front().text;
            // A table may be published, and should not give away anybody's folders.
            return tally.runs[run].failure.value_or(Message()).text.replace(path, QDir(path).dirName());
        });
    table.note = notes.join(' ');
    return table;
}

} // namespace fcas::series
