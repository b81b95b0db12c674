#include "core/studies/verify/causes/Explanations.h"

#include "core/stats/BoundedFit.h"

#include <cmath>

namespace fcas::verify {
namespace {

/// A plant that is no slower than this is prompt.
constexpr double promptS = 0.25;

std::vector<Behaviour> varying(const std::vector<Behaviour>& starts, double Behaviour::* member,
                               const std::vector<double>& values)
{
    std::vector<Behaviour> made;
    for (Behaviour start : starts) {
        for (const double value : values) {
            start.*member = value;
            made.push_back(start);
        }
    }
    return made;
}

} // namespace

Explainer::Explainer(const Evidence& evidence, double scaleMw, double trippedMw)
    : m_evidence(evidence), m_scaleMw(std::max({scaleMw, evidence.measuredMw().maxCoeff(), 1e-9})),
      m_trippedMw(trippedMw)
{
    const Explanation plain = bestOf(Feature::None, startsFor(Feature::None, {}));
    std::vector<Explanation> all{plain};
    // Where the plain model leaves next to nothing, no other can be clearly better.
    if (worstErrorMw(plain.behaviour) > 0.015 * m_scaleMw) {
        for (const Feature feature : {Feature::OwnDroop, Feature::PowerLimit, Feature::RampLimit, Feature::Stop,
                                      Feature::Trip, Feature::EarlyClock, Feature::Inertia})
            all.push_back(bestOf(feature, startsFor(feature, plain.behaviour)));
    }
    std::ranges::stable_sort(all, {}, &Explanation::misfit);
    m_nearest = all.front();
    if (isAsGoodAs(plain, m_nearest))
        all = {m_nearest = plain};
    // No model is exact, so an error of a few percent is allowed besides the noise.
    const double allowedMw = 2 * evidence.noiseMw() + 0.05 * m_scaleMw;
    for (const Explanation& each : all) {

        if (isAsGoodAs(each, m_nearest) && worstErrorMw(each.behaviour) <= allowedMw)
            m_standing.push_back(each);
    }
}

std::vector<Behaviour> Explainer::startsFor(Feature feature, const Behaviour& plain) const
{
    const Eigen::VectorXd& measuredMw = m_evidence.measuredMw();
    const Eigen::VectorXd& timesS = m_evidence.timesS();
    const double peakMw = std::max(measuredMw.maxCoeff(), 1e-3 * m_scaleMw);
    const double demanded = std::max(0.02, m_evidence.respond(m_evidence.registered(1)).maxCoeff());
    Behaviour prompt = m_evidence.registered(peakMw / demanded);
    prompt.delayS = prompt.lagS = 0.1;
    const std::vector<Behaviour> bases{plain, prompt};
    const std::vector<Behaviour> larger =
        varying({prompt}, &Behaviour::sizeMw,
                {prompt.sizeMw, 1.5 * prompt.sizeMw, 2.5 * prompt.sizeMw, 4 * prompt.sizeMw});
    switch (feature) {
    case Feature::None:
        return varying(varying(varying({prompt}, &Behaviour::sizeMw, {prompt.sizeMw, prompt.sizeMw / 2}),
                               &Behaviour::delayS, {0.1, 1, 3, 7}),
                       &Behaviour::lagS, {0.1, 1, 4});
    case Feature::OwnDroop: {
        const double deepestHz = m_evidence.deepestHz();
        std::vector<Behaviour> starts = varying({prompt}, &Behaviour::deadbandHz,
                                                {0.02, prompt.deadbandHz, 0.6 * deepestHz, 0.85 * deepestHz});
        starts = varying(starts, &Behaviour::rangeHz, {0.1, prompt.rangeHz, deepestHz});
        for (Behaviour& start : starts) {
            start.switches = false;
            start.sizeMw = peakMw / std::clamp((deepestHz - start.deadbandHz) / start.rangeHz, 0.02, 1.0);
        }
        starts.push_back(plain);
        starts.back().switches = false;
        return starts;
    }
    case Feature::PowerLimit:
        // A switch with a limit is just a smaller switch.
        return prompt.switches ? std::vector<Behaviour>()
                               : varying(varying(larger, &Behaviour::limitMw, {0.85 * peakMw, 0.97 * peakMw}),
                                         &Behaviour::delayS, {-1, 0.1, 1});
    case Feature::RampLimit:
        return varying(larger, &Behaviour::rampMwPerS,
                       {peakMw / 2, peakMw / 4, peakMw / 8, peakMw / 16, peakMw / 40});
    case Feature::Stop: {
        std::vector<double> stopsS;
        for (double stopS = 1; stopS < timesS.maxCoeff(); stopS = 1.25 * stopS + 0.5)
            stopsS.push_back(stopS);
        return varying(varying({larger[0], larger[1]}, &Behaviour::stopS, stopsS), &Behaviour::fadeS, {0.3, 5});
    }
    case Feature::Trip: {
        // A plant that rests near zero cannot be seen to trip, but only to stop.
        Eigen::Index period = 0;
        while (period < timesS.size() && measuredMw[period] / m_trippedMw < 0.5)
            ++period;
        if (std::abs(m_trippedMw) < 0.15 * m_scaleMw || period == timesS.size())
            return {};
        return varying(varying(bases, &Behaviour::trippedMw, {m_trippedMw}), &Behaviour::tripS,
                       evenTimes(timesS[period] - m_evidence.periodS(), m_evidence.periodS() / 8, 12));
    }
    case Feature::EarlyClock:
        return varying(bases, &Behaviour::delayS, {-0.3, -0.8, -1.5, -3});
    case Feature::Inertia:
        return varying(bases, &Behaviour::inertiaMws, {m_scaleMw, 10 * m_scaleMw});
    }
    return {};
}

Explanation Explainer::bestOf(Feature feature, const std::vector<Behaviour>& starts) const
{
    std::vector<Explanation> tried;
    for (const Behaviour& start : starts)
        tried.push_back({feature, start, m_evidence.residuals(start).squaredNorm()});
    std::ranges::stable_sort(tried, {}, &Explanation::misfit);
    Explanation best{feature};
    for (const Explanation& each : std::span(tried).first(std::min<std::size_t>(2, tried.size())))
        best = std::ranges::min(best, refine(feature, each.behaviour, {}), {}, &Explanation::misfit);
    return best;
}

Explanation Explainer::refine(Feature feature, Behaviour plant, Allowed allowed) const
{
    const double probeS = m_evidence.periodS() / 10;
    const double probeMw = 1e-3 * m_scaleMw;
    // The first three would let a clock that is early pass for their own feature.
    const bool mayLead =
        feature != Feature::None && feature != Feature::OwnDroop && feature != Feature::Inertia;
    std::vector<Unknown> unknowns{
        {&plant.sizeMw, {allowed.leastSizeMw, unlimited}, probeMw},
        {&plant.offsetMw, {-unlimited, unlimited}, probeMw},
        {&plant.delayS,
         {mayLead ? delaysSoughtS.least : -m_evidence.periodS() / 4, allowed.mostSlownessS},
         probeS},
        {&plant.lagS, {0, allowed.mostSlownessS}, probeS}};
    switch (feature) {
    case Feature::OwnDroop:
        unknowns.insert(unknowns.end(), {{&plant.deadbandHz, {0, m_evidence.deepestHz()}, 5e-4},
                                         {&plant.rangeHz, {0.02, 5}, 1e-3}});
        break;
    case Feature::PowerLimit:
        unknowns.push_back({&plant.limitMw, {0, unlimited}, probeMw});
        break;
    case Feature::RampLimit:
        unknowns.push_back({&plant.rampMwPerS, {probeMw, unlimited}, probeMw / 10});
        break;
    case Feature::Stop:
        unknowns.insert(unknowns.end(), {{&plant.stopS, {0, unlimited}, probeS},
                                         {&plant.fadeS, {0, unlimited}, probeS},
                                         {&plant.shareLeft, {0, 0.8}, 1e-3}});
        break;
    case Feature::Trip:
        unknowns.insert(unknowns.end(), {{&plant.tripS, {-unlimited, unlimited}, probeS},
                                         {&plant.trippedMw,
                                          {m_trippedMw - 0.1 * std::abs(m_trippedMw),
                                           m_trippedMw + 0.1 * std::abs(m_trippedMw)},
                                          probeMw}});
        break;
    case Feature::Inertia:
        unknowns.push_back({&plant.inertiaMws, {0, unlimited}, 0.1 * m_scaleMw});
        break;
    case Feature::None:
    case Feature::EarlyClock:
        break;
    }
    for (const Unknown& each : unknowns)
        *each.value = std::clamp(*each.value, each.bounds.least, each.bounds.most);
    const double misfit = fitWithinBounds(unknowns, [&] { return m_evidence.residuals(plant); }, 20);
    return {feature, plant, misfit};
}

bool Explainer::isAsGoodAs(const Explanation& one, const Explanation& best) const
{
    // A difference counts only if it is beyond chance, and is worth an error of 2% for a few seconds.
    constexpr double beyondChance = 12;
    const Eigen::VectorXd residuals = m_evidence.residuals(best.behaviour);
    const double periods = std::max(4.0, 3 / m_evidence.periodS());
    return one.misfit - best.misfit <=
           std::max(beyondChance * varianceWithMemory(residuals, static_cast<double>(residuals.size())),
                    periods * std::pow(0.02 * m_scaleMw, 2));
}

double Explainer::worstErrorMw(const Behaviour& behaviour) const
{
    const Eigen::VectorXd residuals = m_evidence.residuals(behaviour);
    const auto length =
        std::min(residuals.size(), static_cast<Eigen::Index>(std::max(4.0, 1.5 / m_evidence.periodS())));
    double worst = 0;
    for (Eigen::Index first = 0; first + length <= residuals.size(); ++first)
        worst = std::max(worst, std::abs(residuals.segment(first, length).mean()));
    return worst;
}

Explanation Explainer::givenTheBenefit(const Explanation& explanation, double sizeMw) const
{
    for (const Allowed allowed :
         {Allowed{sizeMw, promptS}, Allowed{0, promptS}, Allowed{.leastSizeMw = sizeMw}}) {
        if (const Explanation kinder = refine(explanation.feature, explanation.behaviour, allowed);
            isAsGoodAs(kinder, explanation))
            return kinder;
    }
    return explanation;
}

bool Explainer::couldBePromptDroop(const Explanation& explanation) const
{
    return std::ranges::any_of(
        startsFor(Feature::OwnDroop, explanation.behaviour), [&](const Behaviour& start) {
            return start.deadbandHz > explanation.behaviour.deadbandHz &&
                   start.rangeHz == explanation.behaviour.rangeHz &&
                   isAsGoodAs(refine(Feature::OwnDroop, start, {0, promptS}), explanation);
        });
}

} // namespace fcas::verify
