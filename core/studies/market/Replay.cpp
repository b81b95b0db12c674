#include "core/studies/market/Replay.h"

#include "core/studies/market/Decay.h"

#include <cmath>

namespace fcas::market {
namespace {

/// A change in the enabled response at one time.
struct Corner {
    double timeS = 0;
    double jumpMw = 0;
    double slopeChangeMwPerS = 0;
};

/// Also has a corner of no effect wherever the limit steps, and at the horizon.
std::vector<Corner> cornersOf(const Market& market, const Hazard& hazard, const Dispatch& dispatch)
{
    std::vector<Corner> corners{{hazard.horizonS}};
    for (const Pair& step : hazard.marginHz)
        corners.push_back({step.first});
    for (const std::size_t response : hazard.responses) {
        const double enabledMw = dispatch.responseMw[response];
        const Pairs& points = market.profiles[response].points();
        for (std::size_t index = 0; index < points.size() && enabledMw > 0; ++index) {
            const Pair from = index > 0 ? points[index - 1] : Pair();
            const double riseMw = enabledMw * (points[index].second - from.second);
            const double lengthS = points[index].first - from.first;
            if (lengthS < 1e-9)
                corners.push_back({from.first, riseMw});
            else if (riseMw != 0)
                corners.insert(corners.end(), {{from.first, 0, riseMw / lengthS},
                                               {points[index].first, 0, -riseMw / lengthS}});
        }
    }
    std::erase_if(corners, [&](const Corner& corner) { return corner.timeS > hazard.horizonS; });
    std::ranges::stable_sort(corners, {}, &Corner::timeS);
    return corners;
}

} // namespace

Replay::Replay(const Market& market, const Hazard& hazard, const Dispatch& dispatch)
    : m_restHz(hazard.restHz), m_sizeMw(dispatch.sizeMw(hazard) - hazard.reliefMwPerHz * m_restHz),
      m_hertzPerMws(1 / (market.perHertz() * std::max(dispatch.inertiaMws(market, hazard), leastInertiaMws))),
      m_reliefMwPerHz(hazard.reliefMwPerHz), m_worst{{}, hazard.marginHz.front().second}
{
    Stretch stretch{.deviationHz = -m_restHz, .shortfallMw = m_sizeMw};
    for (const Corner& corner : cornersOf(market, hazard, dispatch)) {
        advance(stretch, corner.timeS, stepAt(hazard.marginHz, stretch.startS));
        stretch.shortfallMw -= corner.jumpMw;
        stretch.slopeMwPerS -= corner.slopeChangeMwPerS;
    }
    // A limit that tightens at the horizon itself must be met there.
    note(stretch, 0, stepAt(hazard.marginHz, hazard.horizonS));
}

double Replay::deviationAfter(const Stretch& stretch, double elapsedS) const
{
    const double rate = m_hertzPerMws * m_reliefMwPerHz;
    if (stretch.isAtRest)
        return 0;
    return stretch.deviationHz * std::exp(-rate * elapsedS) +
           m_hertzPerMws * (stretch.shortfallMw * decayIntegral(1, rate, elapsedS) +
                            stretch.slopeMwPerS * decayIntegral(2, rate, elapsedS));
}

double Replay::reliefAfter(const Stretch& stretch, double elapsedS) const
{
    const double rate = m_hertzPerMws * m_reliefMwPerHz;
    if (stretch.isAtRest || rate == 0)
        return stretch.reliefMws;
    return stretch.reliefMws + m_reliefMwPerHz * stretch.deviationHz * decayIntegral(1, rate, elapsedS) +
           rate * (stretch.shortfallMw * decayIntegral(2, rate, elapsedS) +
                   stretch.slopeMwPerS * decayIntegral(3, rate, elapsedS));
}

/// The rate of change is monotonic within a stretch, so there is at most one.
std::optional<double> Replay::turningPoint(const Stretch& stretch, double lengthS) const
{
    const double rate = m_hertzPerMws * m_reliefMwPerHz;
    const double withoutReliefS =
        -(stretch.shortfallMw - m_reliefMwPerHz * stretch.deviationHz) / stretch.slopeMwPerS;
    if (stretch.isAtRest || !(withoutReliefS > 0))
        return std::nullopt;
    const double elapsedS = rate > 0 ? std::log1p(rate * withoutReliefS) / rate : withoutReliefS;
    return elapsedS < lengthS ? std::optional(elapsedS) : std::nullopt;
}

/// Decides whether the stretch starts at rest, and returns how long that state lasts within `lengthS`.
double Replay::lengthUntilChange(Stretch& stretch, double lengthS) const
{
    stretch.isAtRest = stretch.deviationHz <= 0 &&
                       (stretch.shortfallMw < 0 || (stretch.shortfallMw == 0 && stretch.slopeMwPerS <= 0));
    if (stretch.isAtRest)
        return stretch.slopeMwPerS > 0 ? std::min(lengthS, -stretch.shortfallMw / stretch.slopeMwPerS)
                                       : lengthS;

    const std::optional<double> turnS = turningPoint(stretch, lengthS);
    const bool dipsFirst = turnS && deviationAfter(stretch, *turnS) < 0;
    double belowS = dipsFirst ? *turnS : lengthS;
    if (deviationAfter(stretch, belowS) >= 0)
        return lengthS;
    double aboveS = dipsFirst ? 0 : turnS.value_or(0);
    for (int halving = 0; halving < 60; ++halving) {
        const double middleS = (aboveS + belowS) / 2;
        (deviationAfter(stretch, middleS) > 0 ? aboveS : belowS) = middleS;
    }
    return belowS;
}

void Replay::advance(Stretch& stretch, double endS, double marginHz)
{
    // Moving, at rest, and moving again is the most that a straight line allows; the fourth pass takes up
    // rounding.
    constexpr int mostPasses = 4;
    for (int pass = 1; stretch.startS < endS; ++pass) {
        const double leftS = endS - stretch.startS;
        const double untilChangeS = lengthUntilChange(stretch, leftS);
        const double lengthS = pass < mostPasses ? untilChangeS : leftS;
        const bool changes = lengthS < leftS;
        if (stretch.deviationHz <= 0)
            m_lastAtRestS = stretch.startS;
        m_stretches.push_back(stretch);
        for (const double elapsedS : {0.0, turningPoint(stretch, lengthS).value_or(0), lengthS})
            note(stretch, elapsedS, marginHz);
        stretch = {changes ? stretch.startS + lengthS : endS,
                   changes ? 0 : std::max(0.0, deviationAfter(stretch, lengthS)),
                   changes && stretch.isAtRest ? 0 : stretch.shortfallMw + stretch.slopeMwPerS * lengthS,
                   stretch.slopeMwPerS, reliefAfter(stretch, lengthS)};
    }
}

void Replay::note(const Stretch& stretch, double elapsedS, double marginHz)
{
    const Moment moment{stretch.startS + elapsedS, m_restHz + deviationAfter(stretch, elapsedS)};
    // Along a flat bottom, the first moment is the one to report.
    constexpr double roundingHz = 1e-10;
    if (moment.deviationHz > m_extreme.deviationHz + roundingHz)
        m_extreme = moment;
    if (moment.deviationHz - marginHz > m_worst.excessHz() + roundingHz)
        m_worst = {moment, marginHz, m_lastAtRestS};
}

const Replay::Stretch& Replay::stretchAt(double timeS) const
{
    return *std::prev(std::ranges::upper_bound(m_stretches, std::max(timeS, 0.0), {}, &Stretch::startS));
}

double Replay::deviationHz(double timeS) const
{
    const Stretch& stretch = stretchAt(timeS);
    return m_restHz + std::max(0.0, deviationAfter(stretch, timeS - stretch.startS));
}

double Replay::deliveredMw(double timeS) const
{
    const Stretch& stretch = stretchAt(timeS);
    return stretch.isAtRest ? m_sizeMw
                            : m_sizeMw - stretch.shortfallMw - stretch.slopeMwPerS * (timeS - stretch.startS);
}

double Replay::reliefMws(double timeS) const
{
    const Stretch& stretch = stretchAt(timeS);
    return reliefAfter(stretch, timeS - stretch.startS) + m_reliefMwPerHz * m_restHz * timeS;
}

} // namespace fcas::market
