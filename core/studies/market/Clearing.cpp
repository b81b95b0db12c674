#include "core/studies/market/Clearing.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

#include <cmath>

namespace fcas::market {
namespace {

constexpr int mostSolves = 400;
/// By now, a program that has not settled is hopping between mixes of nearly equal cost.
constexpr int patientSolves = 40;
/// From here on relief is only lowered, and in full steps, so as to end on a secure replay.
constexpr int cautiousSolves = 250;
/// Enough for load relief to rescue a case, or for the worst breach of a lost one to be found.
constexpr int mostInfeasibleSolves = 15;
/// With load relief, a binding limit is met to within this. The aim is half way in, so as to arrive on the safe
/// side.
constexpr double reliefToleranceHz = 1e-4;
constexpr double negligibleMw = 1e-6;

/// The area of load relief depends on the frequency path, which depends on what is bought. This brings each
/// time point's area into line with the replay.
class ReliefIteration {
public:
    explicit ReliefIteration(const Market& market) : m_market(market) {}

    /// Whether each time point is met in the replay, and met closely if it has a price. Where the program hops,
    /// no single mix can do that for every point, and it is enough that the replay comes close to its limit.
    bool hasSettled(const Clearing& clearing) const
    {
        return std::ranges::all_of(clearing.timePoints, [&](const TimePoint& point) {
            if (m_market.credible[point.hazard].reliefMwPerHz == 0)
                return true;
            const double spareHz = clearing.replays[point.hazard].hertzPerMws() * spareMws(point, clearing);
            const bool isNearLimit = clearing.solves > patientSolves &&
                                     clearing.replays[point.hazard].isSecure() &&
                                     clearing.replays[point.hazard].worst().excessHz() >= -reliefToleranceHz;
            return isNearLimit || (spareHz >= -securityToleranceHz &&
                                   (point.shadowPrice == 0 || spareHz <= reliefToleranceHz));
        });
    }

    void update(Formulation& formulation, const Clearing& clearing)
    {
        m_steps.resize(clearing.timePoints.size());
        for (std::size_t index = 0; const TimePoint& point : clearing.timePoints) {
            Step& step = m_steps[index++];
            const double changeMws = target(point, clearing) - point.reliefMws;
            // Turning back is the sign of overshoot, or of the program hopping between two mixes.
            step.damping =
                changeMws * step.lastChangeMws < 0 ? step.damping / 2 : std::min(1.0, step.damping * 1.3);
            step.lastChangeMws = changeMws;
            if (clearing.solves > cautiousSolves)
                step.damping =
                    point.sign() * changeMws < 0 && !clearing.replays[point.hazard].isSecure() ? 1 : 0;
            if (m_market.credible[point.hazard].reliefMwPerHz > 0)
                formulation.setRelief(index - 1, point.reliefMws + step.damping * changeMws);
        }
    }

    /// Buying less lets frequency sag, and relief then makes up much of the difference. Simply copying the
    /// replay's area would take hundreds of rounds at a late time point, so the target anticipates most of that
    /// feedback.
    double target(const TimePoint& point, const Clearing& clearing) const
    {
        const Replay& replay = clearing.replays[point.hazard];
        const double decay =
            replay.hertzPerMws() * m_market.credible[point.hazard].reliefMwPerHz * point.span.lengthS();
        if (decay == 0)
            return 0;
        const double feedback = point.isOpposite ? 0 : 0.7 * std::min(decay / -std::expm1(-decay) - 1, 1e3);
        const double aimMws = reliefToleranceHz / 2 / replay.hertzPerMws();
        return replayedMws(point, replay) - point.sign() * aimMws +
               feedback * (spareMws(point, clearing) - aimMws);
    }

private:
    struct Step {
        double damping = 1;
        double lastChangeMws = 0;
    };

    static double replayedMws(const TimePoint& point, const Replay& replay)
    {
        return replay.reliefMws(point.span.toS) - replay.reliefMws(point.span.fromS);
    }

    /// What the time point's constraint has to spare, with the relief that the replay really gave.
    double spareMws(const TimePoint& point, const Clearing& clearing) const
    {
        const Hazard& hazard = m_market.credible[point.hazard];
        const Replay& replay = clearing.replays[point.hazard];
        double surplusMws =
            replayedMws(point, replay) - point.span.lengthS() * clearing.dispatch.sizeMw(hazard);
        for (const std::size_t response : hazard.responses) {
            if (const double mw = clearing.dispatch.responseMw[response]; mw > 0)
                surplusMws += mw * (m_market.profiles[response].area(point.span.toS) -
                                    m_market.profiles[response].area(point.span.fromS));
        }
        return point.sign() * surplusMws + point.marginHz / replay.hertzPerMws();
    }

    const Market& m_market;
    std::vector<Step> m_steps;
};

void addStatedTimePoints(Formulation& formulation, const Market& market)
{
    for (std::size_t index = 0; const Hazard& hazard : market.credible) {
        for (const double timeS : hazard.timePointsS) {
            formulation.add({index, {0, timeS}, stepAt(hazard.marginHz, timeS)});
            if (!hazard.oppositeMarginHz.empty())
                formulation.add({index, {0, timeS}, stepAt(hazard.oppositeMarginHz, timeS), true});
        }
        ++index;
    }
}

/// A feasible clearing beats an infeasible one; then the smaller breach wins, and between secure ones the
/// cheaper.
bool isBetter(const Clearing& one, const Clearing& other)
{
    const auto rank = [](const Clearing& clearing) {
        return std::tuple{clearing.shortfalls.has_value(),
                          std::max(clearing.worstExcessHz(), securityToleranceHz), clearing.costPerH};
    };
    return rank(one) < rank(other);
}

QString explainFrequency(const Hazard& hazard, const Breach& breach)
{
    const QString text = hazard.stated.direction == Direction::Raise
                             ? Tr::tr("after %1, frequency is at best %2 below its floor of %3, at %4")
                             : Tr::tr("after %1, frequency is at best %2 above its ceiling of %3, at %4");
    const double excessHz = std::min(breach.excessHz(), hazard.frequencyHz(breach.marginHz));
    return text.arg(format::quoted(hazard.stated.name), format::significant(excessHz, 3) + " Hz",
                    format::hertz(hazard.frequencyHz(breach.marginHz)), format::seconds(breach.timeS));
}

/// With nobody backing off, as the opposite bound assumes.
std::optional<QString> explainOpposite(const Market& market, const Clearing& clearing, const TimePoint& point)
{
    const Hazard& hazard = market.credible[point.hazard];
    double surplusMws = point.reliefMws - point.span.toS * clearing.dispatch.sizeMw(hazard);
    for (const std::size_t response : hazard.responses)
        surplusMws += clearing.dispatch.responseMw[response] * market.profiles[response].area(point.span.toS);
    const double excessHz = surplusMws * clearing.replays[point.hazard].hertzPerMws() - point.marginHz;
    if (excessHz <= securityToleranceHz)
        return std::nullopt;
    return Tr::tr("after %1, with nobody backing off, frequency overshoots its bound of %2 by %3 Hz at %4")
        .arg(format::quoted(hazard.stated.name), format::hertz(hazard.frequencyHz(-point.marginHz)),
             format::significant(excessHz, 3), format::seconds(point.span.toS));
}

} // namespace

bool Clearing::isSecure() const
{
    return std::ranges::all_of(replays, &Replay::isSecure);
}

double Clearing::worstExcessHz() const
{
    double worst = 0;
    for (const Replay& replay : replays)
        worst = std::max(worst, replay.worst().excessHz());
    return worst;
}

Clearing clear(const Market& market, const ClearingOptions& options, const Job& job)
{
    Formulation formulation(market, options.restrictions);
    addStatedTimePoints(formulation, market);
    ReliefIteration relief(market);
    std::optional<Clearing> best;
    std::optional<Clearing> leastBad;
    for (int solves = 1, infeasibleSolves = 0; solves <= mostSolves; ++solves) {
        job.checkpoint();
        Clearing clearing{formulation.solve(), {}, solves};
        for (const Hazard& hazard : market.credible)
            clearing.replays.emplace_back(market, hazard, clearing.dispatch);
        clearing.converged =
            !clearing.shortfalls && relief.hasSettled(clearing) && (!options.refine || clearing.isSecure());
        if (clearing.converged)
            return clearing;

        std::optional<Clearing>& kept = clearing.shortfalls ? leastBad : best;
        if (!kept || isBetter(clearing, *kept))
            kept = clearing;
        infeasibleSolves = clearing.shortfalls ? infeasibleSolves + 1 : 0;
        if (infeasibleSolves == mostInfeasibleSolves)
            return best && best->isSecure() ? *best : *leastBad;

        relief.update(formulation, clearing);
        for (std::size_t hazard = 0; hazard < market.credible.size() && options.refine; ++hazard) {
            const Breach& breach = clearing.replays[hazard].worst();
            if (clearing.replays[hazard].isSecure())
                continue;
            TimePoint point{.hazard = hazard,
                            .span = {breach.sinceS, breach.timeS},
                            .marginHz = breach.marginHz,
                            .isAdded = true};
            const auto isSame = [&](const TimePoint& other) {
                return other.hazard == hazard && other.span == point.span && other.marginHz == point.marginHz &&
                       !other.isOpposite;
            };
            point.reliefMws = relief.target(point, clearing);
            if (std::ranges::none_of(clearing.timePoints, isSame))
                formulation.add(point);
        }
    }
    return best ? *best : leastBad.value_or(Clearing());
}

Clearing clearRounded(const Market& market, const Clearing& continuous, ClearingOptions options, const Job& job)
{
    for (const double commitment : continuous.dispatch.commitment)
        options.restrictions.fixedCommitment.push_back(commitment > 1e-7 ? 1 : 0);
    return options.restrictions.fixedCommitment == continuous.dispatch.commitment ? continuous
                                                                                  : clear(market, options, job);
}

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
        if (clearing.dispatch.inertiaMws(market, hazard) < leastInertiaMws && !replay.isSecure()) {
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

} // namespace fcas::market
