#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/market/Clearing.h"

namespace fcas::market {
namespace {

constexpr double negligibleMw = 1e-6;
/// Beyond this share of its frequency, a deviation means nothing.
constexpr double collapseShare = 0.1;

QString explainFrequency(const Hazard& hazard, const Breach& breach)
{
    if (breach.deviationHz >= collapseShare * hazard.startHz)
        return Tr::tr("after %1, frequency collapses").arg(format::quoted(hazard.stated.name));
    const QString text = hazard.stated.direction == Direction::Raise
                             ? Tr::tr("after %1, frequency is at best %2 below its floor of %3, at %4")
                             : Tr::tr("after %1, frequency is at best %2 above its ceiling of %3, at %4");
    return text.arg(format::quoted(hazard.stated.name), format::significant(breach.excessHz(), 3) + " Hz",
                    format::hertz(hazard.frequencyHz(breach.marginHz)), format::seconds(breach.timeS));
}

/// With nobody backing off, as the opposite bound assumes.
std::optional<QString> explainOpposite(const Market& market, const Clearing& clearing, const TimePoint& point)
{
    const Hazard& hazard = market.credible[point.hazard];
    const double overshootHz = excessHz(market, point, clearing.dispatch);
    if (overshootHz <= securityToleranceHz)
        return std::nullopt;
    if (overshootHz >= collapseShare * hazard.startHz)
        return Tr::tr(
                   "after %1, with nobody backing off, frequency overshoots its bound of %2 by several hertz")
            .arg(format::quoted(hazard.stated.name), format::hertz(hazard.frequencyHz(-point.marginHz)));
    return Tr::tr("after %1, with nobody backing off, frequency overshoots its bound of %2 by %3 Hz at %4")
        .arg(format::quoted(hazard.stated.name), format::hertz(hazard.frequencyHz(-point.marginHz)),
             format::significant(overshootHz, 3), format::seconds(point.span.toS));
}

} // namespace

QString explainInfeasible(const Market& market, const Clearing& clearing)
{
    const Shortfalls shortfalls = clearing.shortfalls.value_or(Shortfalls());
    if (shortfalls.energyMw > negligibleMw)
        return Tr::tr("the energy offered is %1 short of demand").arg(format::power(shortfalls.energyMw));
    if (shortfalls.energyMw < -negligibleMw)
        return Tr::tr("the least output of the units that must run is %1 more than demand")
            .arg(format::power(-shortfalls.energyMw));

    QStringList causes;
    for (std::size_t index = 0; const double mw : shortfalls.requirementMw) {
        const Requirement& requirement = market.stated.requirements[index++];
        if (mw > negligibleMw)
            causes << Tr::tr("%1 is %2 short of the %3 required")
                          .arg(format::inSentence(labelOf(requirement.service)), format::power(mw),
                               format::power(requirement.mw));
    }
    for (std::size_t index = 0; index < shortfalls.rateMw.size(); ++index) {
        const Hazard& hazard = market.credible[index];
        const Replay& replay = clearing.replays[index];
        if (clearing.dispatch.inertiaMws(market, hazard) < leastInertiaMws &&
            (!replay.isSecure() || shortfalls.rateMw[index] > negligibleMw)) {
            causes << Tr::tr("after %1 no inertia is left, so frequency leaves its limit at once")
                          .arg(format::quoted(hazard.stated.name));
            continue;
        }
        if (shortfalls.rateMw[index] > negligibleMw) {
            causes
                << Tr::tr(
                       "at the instant of %1, frequency changes at %2 Hz/s at best, against a limit of %3 Hz/s")
                       .arg(format::quoted(hazard.stated.name),
                            format::significant(replay.hertzPerMws() * clearing.dispatch.sizeMw(hazard), 3),
                            format::trimmed(hazard.stated.rateLimitHzPerS.value_or(0)));
        }
        if (!replay.isSecure())
            causes << explainFrequency(hazard, replay.worst());
    }
    for (const TimePoint& point : clearing.timePoints) {
        if (const std::optional<QString> cause =
                point.isOpposite ? explainOpposite(market, clearing, point) : std::nullopt) {
            causes << *cause;
            break;
        }
    }
    return causes.isEmpty() ? Tr::tr("its limits are missed by less than can be measured") : causes.join("; ");
}

QString diagnoseInfeasible(const Market& market, const Clearing& clearing, const ClearingOptions& options,
                           const Job& job)
{
    const auto failureAlone = [&](const Hazard& hazard) {
        Market alone = market;
        alone.credible = {hazard};
        const Clearing cleared = clear(alone, options, job);
        return cleared.shortfalls ? explainInfeasible(alone, cleared) : QString();
    };
    QStringList causes;
    for (const Hazard& hazard : market.credible) {
        const QString cause = failureAlone(hazard);
        if (cause.isEmpty())
            continue;
        Hazard oneSided = hazard;
        oneSided.oppositeMarginHz.clear();
        const QString ownCause = hazard.oppositeMarginHz.empty() ? cause : failureAlone(oneSided);
        causes << (ownCause.isEmpty() ? Tr::tr("%1 cannot keep to both its floor and its ceiling: %2")
                                            .arg(format::quoted(hazard.stated.name), cause)
                                      : ownCause);
    }
    causes.removeDuplicates();
    if (!causes.isEmpty() || market.credible.empty())
        return causes.isEmpty() ? explainInfeasible(market, clearing) : causes.join("; ");
    return Tr::tr("each contingency can be met alone, but not all together. In the nearest mix, %1")
        .arg(explainInfeasible(market, clearing));
}

} // namespace fcas::market
