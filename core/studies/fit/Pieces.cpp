#include "core/studies/fit/Pieces.h"

#include "core/base/Tr.h"

#include <cmath>

namespace fcas::fit {
namespace {

struct Reading {
    const Piece* piece;
    double value;
};
using Readings = std::span<const Reading>;

double medianOf(Readings readings)
{
    std::vector<double> values;
    for (const Reading& reading : readings)
        values.push_back(reading.value);
    return Distribution(values).quantile(0.5);
}

double scatterAbout(Readings readings, double centre)
{
    double sum = 0;
    for (const Reading& reading : readings)
        sum += std::abs(reading.value - centre);
    return sum;
}

/// A smaller change would not be somebody's setting, however clearly it showed.
double leastChange(Tracked tracked, double size, double stepS)
{
    switch (tracked) {
    case Tracked::Deadband:
        return std::max(0.003, 0.1 * size);
    case Tracked::Slowness:
        return std::max({0.1, stepS / 2, 0.2 * size});
    default:
        return 0.04 * size;
    }
}

/// The instant between two pieces at which the later one's controller starts to fit better than the earlier's.
double changeoverS(const Observer& observer, const Piece& before, const Piece& after, const Controller& earlier,
                   const Controller& later)
{
    const Observations seen = observer({before.span.fromS, after.span.toS});
    std::array<std::vector<double>, 2> errors;
    for (std::size_t side = 0; side < 2; ++side) {
        const Piece& own = side == 0 ? before : after;
        errors.at(side).resize(seen.timesS.size());
        Simulator(seen).respond(side == 0 ? earlier : later, errors.at(side));
        for (std::size_t index = 0; index < seen.timesS.size(); ++index)
            errors.at(side)[index] = std::fmax(
                0.0, std::pow(seen.powerMw[index] - (own.fit->isReversed ? -1 : 1) * errors.at(side)[index] -
                                  own.fit->constantMw,
                              2));
    }
    double lead = 0;
    double bestLead = 0;
    double bestS = before.span.fromS;
    for (std::size_t index = 0; index < seen.timesS.size(); ++index) {
        lead += errors[1][index] - errors[0][index];
        if (lead > bestLead)
            std::tie(bestLead, bestS) = std::pair{lead, seen.timesS[index]};
    }
    return bestS;
}

/// The piece whose value is nearest the middle of its side, since one next to the change may straddle it.
const Controller& typicalOf(Readings readings)
{
    const double median = medianOf(readings);
    return std::ranges::min(readings, {}, [&](const Reading& each) { return std::abs(each.value - median); })
        .piece->fit->controller;
}

/// Splits where two levels fit best, if the step between them stands well clear of the scatter, and then looks
/// within each side.
void findChanges(Readings readings, Tracked tracked, const Observer& observer, double stepS,
                 std::vector<Change>& changes)
{
    constexpr std::size_t leastPieces = 2;
    std::size_t split = 0;
    double leastScatter = std::numeric_limits<double>::infinity();
    for (std::size_t at = leastPieces; at + leastPieces <= readings.size(); ++at) {
        const double scatter = scatterAbout(readings.first(at), medianOf(readings.first(at))) +
                               scatterAbout(readings.subspan(at), medianOf(readings.subspan(at)));
        if (scatter < leastScatter)
            std::tie(split, leastScatter) = std::pair{at, scatter};
    }
    if (split == 0)
        return;
    // Neighbours' differences measure the scatter even if there are further changes.
    std::vector<double> steps;
    for (std::size_t index = 1; index < readings.size(); ++index)
        steps.push_back(std::abs(readings[index].value - readings[index - 1].value));
    const double noise = Distribution(steps).quantile(0.5);
    const Readings first = readings.first(split);
    const Readings second = readings.subspan(split);
    const double before = medianOf(first);
    const double after = medianOf(second);
    const double doubt =
        noise * (2 + 6 / std::sqrt(static_cast<double>(std::min(first.size(), second.size()))));
    if (std::abs(after - before) < std::max(doubt, leastChange(tracked, std::max(before, after), stepS)))
        return;
    const std::size_t known = changes.size();
    findChanges(first, tracked, observer, stepS, changes);
    const double levelBefore = changes.size() > known ? changes.back().after : before;
    const std::size_t place = changes.size();
    findChanges(second, tracked, observer, stepS, changes);
    const double levelAfter = changes.size() > place ? changes[place].before : after;
    const double timeS = changeoverS(observer, *first.back().piece, *second.front().piece,
                                     typicalOf(first.last(std::min<std::size_t>(3, first.size()))),
                                     typicalOf(second.first(std::min<std::size_t>(3, second.size()))));
    changes.insert(changes.begin() + static_cast<std::ptrdiff_t>(place),
                   {tracked, timeS, levelBefore, levelAfter});
}

} // namespace

Names<Tracked> namesOf(Tracked)
{
    return {{Tracked::Gain, keyOf(Parameter::Gain), labelOf(Parameter::Gain)},
            {Tracked::Deadband, keyOf(Parameter::Deadband), labelOf(Parameter::Deadband)},
            {Tracked::Slowness, "delay_and_lag_s", Tr::tr("Delay and lag (s)")},
            {Tracked::Limit, keyOf(Parameter::Limit), labelOf(Parameter::Limit)}};
}

std::optional<double> valueOf(const Piece& piece, Tracked tracked)
{
    constexpr double leastExplained = 0.5;
    if (!piece.fit || piece.fit->explained < leastExplained)
        return std::nullopt;
    const Controller& controller = piece.fit->controller;
    if (tracked == Tracked::Slowness)
        return controller.delayS + controller.lagS;
    const Parameter parameter = tracked == Tracked::Gain       ? Parameter::Gain
                                : tracked == Tracked::Deadband ? Parameter::Deadband
                                                               : Parameter::Limit;
    return piece.fit->isUnknown[parameter] || !std::isfinite(controller[parameter])
               ? std::nullopt
               : std::optional(controller[parameter]);
}

Pieces fitInPieces(const Observer& observer, TimeSpan whole, std::size_t count, const FitOptions& options,
                   const Job& job)
{
    Pieces found{std::vector<Piece>(count), {}};
    const auto timeAt = [&](std::size_t edge) {
        return std::lerp(whole.fromS, whole.toS, static_cast<double>(edge) / static_cast<double>(count));
    };
    job.forEach(count, [&](std::size_t index) {
        Piece& piece = found.pieces[index];
        piece.span = {timeAt(index), timeAt(index + 1)};
        piece.fit = fitController(observer(piece.span), options, job);
        if (piece.fit)
            piece.fit->modelMw = {};
    });
    const double stepS = observer(found.pieces.front().span).stepS;
    for (const Tracked tracked : allOf<Tracked>()) {
        std::vector<Reading> readings;
        for (const Piece& piece : found.pieces) {
            if (const std::optional<double> value = valueOf(piece, tracked))
                readings.push_back({&piece, *value});
        }
        findChanges(readings, tracked, observer, stepS, found.changes);
    }
    std::ranges::stable_sort(found.changes, {}, &Change::timeS);
    return found;
}

} // namespace fcas::fit
