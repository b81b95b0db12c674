#include "core/series/Tally.h"

namespace fcas::series {
namespace {

std::vector<std::size_t> dimensionsOf(std::span<const RunSummary> runs)
{
    std::vector<std::size_t> found;
    const std::vector<Coordinate>& first = runs.front().place;
    for (std::size_t index = 0; index < first.size(); ++index) {
        if (std::ranges::any_of(
                runs, [&](const RunSummary& run) { return run.place[index].text != first[index].text; }))
            found.push_back(index);
    }
    return found.empty() ? std::vector{first.size() - 1} : found;
}

Track trackOf(const KeyFigure& figure, std::size_t first, std::span<const RunSummary> runs)
{
    Track track{.figure = figure, .least = first, .most = first, .first = first};
    for (const RunSummary& run : runs) {
        const auto own = std::ranges::find(run.keyFigures, figure.key, &KeyFigure::key);
        const bool isThere = own != run.keyFigures.end() && std::isfinite(own->value);
        track.values.push_back(isThere ? own->value : missing);
        track.standardErrors.push_back(isThere ? own->standardError : 0);
        track.bases << (isThere ? own->basis : QString());
    }
    for (std::size_t run = first; run < runs.size(); ++run) {
        track.least = track.values[run] < track.values[track.least] ? run : track.least;
        track.most = track.values[run] > track.values[track.most] ? run : track.most;
    }
    return track;
}

} // namespace

bool Track::differs(std::size_t one, std::size_t other) const
{
    return std::abs(values[one] - values[other]) >
           1e-9 * std::max({1.0, std::abs(values[one]), std::abs(values[other])});
}

bool Track::isWithinNoise(std::size_t one, std::size_t other) const
{
    // The extremes of many runs lie further apart by chance than two runs do.
    const double reach = std::max(2.0, std::sqrt(4 * std::log(static_cast<double>(values.size()))));
    return std::abs(values[one] - values[other]) <
           reach * std::hypot(standardErrors[one], standardErrors[other]);
}

int Track::decimals() const
{
    if (std::ranges::none_of(values, [](double value) { return std::abs(value - std::round(value)) > 1e-9; }))
        return 0;
    // One wild value must not round the others away.
    std::vector<double> sizes;
    for (const double value : values) {
        if (std::abs(value) > 1e-9)
            sizes.push_back(std::abs(value));
    }
    const Distribution known(sizes);
    const int usual = std::min(decimalsFor(known.quantile(0.5), 3), decimalsFor(known.most(), 5));
    return varies() ? std::clamp(decimalsFor(spread(), 2), usual, usual + 3) : usual;
}

std::optional<QString> Track::sharedBasis() const
{
    const QString& basis = bases[static_cast<qsizetype>(first)];
    for (std::size_t run = 0; run < values.size(); ++run) {
        if (!std::isnan(values[run]) && bases[static_cast<qsizetype>(run)] != basis)
            return std::nullopt;
    }
    return basis;
}

std::vector<double> Track::badness() const
{
    std::vector<double> known = values;
    std::erase_if(known, [](double value) { return std::isnan(value); });
    const double centre = figure.worse == Worse::Neither ? Distribution(known).quantile(0.5) : 0;
    std::vector<double> scores = values;
    for (double& score : scores)
        score = figure.worse == Worse::Higher  ? score
                : figure.worse == Worse::Lower ? -score
                                               : std::abs(score - centre);
    return scores;
}

std::size_t Track::worst() const
{
    const std::vector<double> scores = badness();
    std::size_t found = first;
    for (std::size_t run = first; run < scores.size(); ++run)
        found = scores[run] > scores[found] ? run : found;
    return found;
}

Tally::Tally(std::span<const RunSummary> summaries, const QString& leadingKey)
    : runs(summaries), dimensions(dimensionsOf(summaries))
{
    QStringList order;
    for (std::size_t run = 0; run < runs.size(); ++run) {
        for (const KeyFigure& figure : runs[run].keyFigures) {
            if (!order.contains(figure.key))
                order << figure.key;
            const auto isSame = [&](const Track& track) { return track.figure.key == figure.key; };
            if (std::isfinite(figure.value) && std::ranges::none_of(tracks, isSame))
                tracks.push_back(trackOf(figure, run, runs));
        }
    }
    std::ranges::sort(tracks, {}, [&](const Track& track) {
        return track.figure.key == leadingKey ? -1 : order.indexOf(track.figure.key);
    });
    // A sweep of a price moves only the dollars, and one of a tolerance only the fleet size. They are then its
    // answer.
    const auto moving = std::ranges::find_if(tracks, &Track::varies);
    if (leadingKey.isEmpty() && moving != tracks.end())
        std::rotate(tracks.begin(), moving, moving + 1);
}

void labelRuns(std::vector<RunSummary>& runs)
{
    const std::vector<std::size_t> dimensions = dimensionsOf(runs);
    for (RunSummary& run : runs)
        run.label = phraseOf(run, dimensions);
}

QString phraseOf(const RunSummary& run, std::span<const std::size_t> dimensions)
{
    QStringList phrases;
    for (const std::size_t dimension : dimensions)
        phrases << run.place[dimension].phrase;
    return phrases.join(", ");
}

QJsonObject keyFiguresJson(const RunSummary& run)
{
    QJsonObject json;
    for (const KeyFigure& figure : run.keyFigures)
        json[figure.key] = jsonNumber(figure.value);
    return json;
}

} // namespace fcas::series
