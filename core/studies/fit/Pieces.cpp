#include "core/studies/fit/Pieces.h"

#include "core/base/Tr.h"

#include <Eigen/Core>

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
        const ControllerFit own = (side == 0 ? before : after).fit.value_or(ControllerFit());
        errors.at(side).resize(seen.timesS.size());
        Simulator(seen).respond(side == 0 ? earlier : later, errors.at(side));
        for (std::size_t index = 0; index < seen.timesS.size(); ++index)
            errors.at(side)[index] =
                std::fmax(0.0, std::pow(seen.powerMw[index] -
                                            (own.isReversed ? -1 : 1) * errors.at(side)[index] - own.constantMw,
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

/// That of the piece nearest a level, since one next to a change may straddle it.
Controller typicalOf(Readings readings, double level)
{
    return std::ranges::min(readings, {}, [&](const Reading& each) { return std::abs(each.value - level); })
        .piece->fit.value_or(ControllerFit())
        .controller;
}

/// What it takes to call a step between pieces a change.
struct CreditReference {
    Tracked tracked;
    double stepS;
    /// The usual difference between neighbours, which a few changes do not disturb.
    double noise;

    /// Above one for a change. The two sides should each be level, and differ by much more than chance.
    double weigh(Readings first, Readings second) const
    {
        const double before = medianOf(first);
        const double after = medianOf(second);
        const auto fewer = static_cast<double>(std::min(first.size(), second.size()));
        // One piece can be thrown by a passing upset, so alone it counts only for a large change of gain.
        if (fewer == 1 && tracked != Tracked::Gain)
            return 0;
        const double least = leastChange(tracked, std::max(before, after), stepS) * (fewer == 1 ? 5 : 1);
        const double scatter = std::max(scatterAbout(first, before) / static_cast<double>(first.size()),
                                        scatterAbout(second, after) / static_cast<double>(second.size()));
        return (std::abs(after - before) - 2 * std::max(0.0, scatter - noise)) /
               std::max(noise * (2 + 6 / std::sqrt(fewer)), least);
    }
};

/// Splits at the clearest step, judged on a few pieces either side and on all, and then looks within each side.
void findChanges(Readings readings, const CreditReference& yardstick, const Observer& observer,
                 std::vector<Change>& changes)
{
    std::size_t split = 0;
    double clearest = 1;
    for (std::size_t at = 1; at < readings.size(); ++at) {
        for (const std::size_t reach : {std::size_t{1}, std::size_t{2}, std::size_t{3}, readings.size()}) {
            const double weight = yardstick.weigh(readings.first(at).last(std::min(reach, at)),
                                                  readings.subspan(at, std::min(reach, readings.size() - at)));
            if (weight > clearest)
                std::tie(split, clearest) = std::pair{at, weight};
        }
    }
    if (split == 0)
        return;
    const Readings first = readings.first(split);
    const Readings second = readings.subspan(split);
    const std::size_t known = changes.size();
    findChanges(first, yardstick, observer, changes);
    const double levelBefore = changes.size() > known ? changes.back().after : medianOf(first);
    const std::size_t place = changes.size();
    findChanges(second, yardstick, observer, changes);
    const double levelAfter = changes.size() > place ? changes[place].before : medianOf(second);
    const double timeS = changeoverS(observer, *first.back().piece, *second.front().piece,
                                     typicalOf(first, levelBefore), typicalOf(second, levelAfter));
    changes.insert(changes.begin() + static_cast<std::ptrdiff_t>(place),
                   {yardstick.tracked, timeS, levelBefore, levelAfter});
}

void track(Pieces& found, Tracked tracked, const Observer& observer, double stepS)
{
    std::vector<Reading> readings;
    std::vector<double> steps;
    for (const Piece& piece : found.pieces) {
        const std::optional<double> value = valueOf(piece, tracked);
        if (value && !readings.empty())
            steps.push_back(std::abs(*value - readings.back().value));
        if (value)
            readings.push_back({&piece, *value});
    }
    constexpr std::size_t leastPieces = 4;
    if (readings.size() < leastPieces)
        return;
    const CreditReference yardstick{tracked, stepS, Distribution(steps).quantile(0.5)};
    // A piece that straddles a change lies between its neighbours, and is no level of its own.
    for (std::size_t at = 1; at + 1 < readings.size(); ++at) {
        const double rise = readings[at].value - readings[at - 1].value;
        const double next = readings[at + 1].value - readings[at].value;
        if (rise * next > 0 &&
            std::min(std::abs(rise), std::abs(next)) >
                std::max(3 * yardstick.noise, leastChange(tracked, readings[at].value, stepS)))
            readings.erase(readings.begin() + static_cast<std::ptrdiff_t>(at));
    }
    findChanges(readings, yardstick, observer, found.changes);
}

/// Gives a gain of zero to each piece in which power stood still although the others' controller would have
/// moved it.
void markIdle(std::vector<Piece>& pieces, const Observer& observer)
{
    std::vector<Reading> gains;
    for (const Piece& piece : pieces) {
        if (const std::optional<double> gain = valueOf(piece, Tracked::Gain))
            gains.push_back({&piece, *gain});
    }
    if (gains.empty())
        return;
    const Controller usual = typicalOf(gains, medianOf(gains));
    for (Piece& piece : pieces) {
        const Observations seen = valueOf(piece, Tracked::Gain) ? Observations() : observer(piece.span);
        if (seen.counted < leastSamples)
            continue;
        Eigen::ArrayXd expected(std::ssize(seen.timesS));
        Simulator(seen).respond(usual, {expected.data(), seen.timesS.size()});
        const auto power = Eigen::ArrayXd::Map(seen.powerMw.data(), expected.size());
        const auto meanOf = [&](const Eigen::ArrayXd& values) {
            return power.isNaN().select(0, values).sum() / static_cast<double>(seen.counted);
        };
        const auto varianceOf = [&](const Eigen::ArrayXd& values) {
            return meanOf((values - meanOf(values)).square());
        };
        if (varianceOf(power) < 0.25 * varianceOf(expected)) {
            ControllerFit idle{
                .controller = {.gainMwPerHz = 0}, .constantMw = meanOf(power), .isFormKnown = false};
            idle.isUnknown.values.fill(true);
            idle.isUnknown[Parameter::Gain] = false;
            piece.fit = idle;
        }
    }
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
    if (piece.fit && piece.fit->controller.gainMwPerHz == 0)
        return tracked == Tracked::Gain ? std::optional(0.0) : std::nullopt;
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

qint64 Pieces::tellingCount() const
{
    return std::ranges::count_if(pieces,
                                 [](const Piece& piece) { return valueOf(piece, Tracked::Gain).has_value(); });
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
    markIdle(found.pieces, observer);
    for (const Tracked tracked : allOf<Tracked>())
        track(found, tracked, observer, stepS);
    std::ranges::stable_sort(found.changes, {}, &Change::timeS);
    return found;
}

} // namespace fcas::fit
