#include "core/studies/verify/causes/Diagnosis.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/signal/Trip.h"
#include "core/studies/verify/Windows.h"
#include "core/studies/verify/causes/Explanations.h"

#include <cmath>

namespace fcas::verify {
namespace {

/// What follows a window still shows how the plant lets go.
constexpr double afterWindowsS = 10;

/// Zero, which rules a trip out, unless power is seen to drop abruptly.
double trippedResponseMw(const Assessment& assessment)
{
    return findTripS(assessment.measured) ? -signOf(assessment.direction) * assessment.baselineMw : 0;
}

bool leads(const Behaviour& plant, const Assessment& assessment)
{
    return -plant.delayS > std::max({0.15, assessment.recording->powerStepS, assessment.recording->stepS});
}

QString tenths(double seconds)
{
    return format::duration(std::round(10 * seconds) / 10);
}

QString centihertz(double hertz)
{
    return format::hertz(std::round(100 * hertz) / 100);
}

/// Turns one explanation into the causes that matter, by what each would cost a plant that was otherwise exact.
class Attribution {
public:
    Attribution(const Assessment& assessment, const Evidence& evidence, const WindowJudgement& worst,
                const Behaviour& exact, const VerifySettings& settings)
        : m_assessment(assessment), m_evidence(evidence), m_worst(worst), m_exact(exact), m_settings(settings),
          m_exactMw(evidence.respond(exact))
    {
    }

    std::vector<Reason> reasonsFor(const Explanation& explanation) const
    {
        const Behaviour& plant = explanation.behaviour;
        if (explanation.feature != Feature::Trip &&
            m_evidence.respond(plant).maxCoeff() - plant.offsetMw < 0.05 * m_exactMw.maxCoeff())
            return {{Cause::TooLittle, Tr::tr("Hardly any response shows. The recording cannot tell whether "
                                              "the plant was switched off, does not respond on this side, had "
                                              "no room to move, or has a deadband wider than this event.")}};
        std::vector<std::pair<double, Reason>> costed;
        const auto weigh = [&](std::initializer_list<double Behaviour::*> members, const Reason& reason) {
            Behaviour spoilt = m_exact;
            for (const auto member : members)
                spoilt.*member = plant.*member;
            spoilt.switches = plant.switches;
            if (const double share = shareOfShortfall(spoilt); share > 0.3)
                costed.emplace_back(share, reason);
        };
        switch (explanation.feature) {
        case Feature::PowerLimit:
            weigh({&Behaviour::limitMw}, powerLimit(plant.limitMw));
            break;
        case Feature::RampLimit:
            weigh({&Behaviour::rampMwPerS},
                  {Cause::RampLimited,
                   Tr::tr("Its power changed no faster than about %1 each second, as under a ramp limit.")
                       .arg(format::roughPower(plant.rampMwPerS))});
            break;
        case Feature::Stop:
            weigh({&Behaviour::stopS, &Behaviour::fadeS, &Behaviour::shareLeft}, stop(plant));
            break;
        case Feature::Trip:
            weigh({&Behaviour::tripS, &Behaviour::trippedMw},
                  {Cause::Tripped, Tr::tr("The plant tripped: its power dropped to zero at %1.")
                                       .arg(m_assessment.recording->timeText(
                                           std::round(10 * (m_assessment.disturbanceS + plant.tripS)) / 10))});
            break;
        default:
            break;
        }
        weigh({&Behaviour::sizeMw, &Behaviour::deadbandHz, &Behaviour::rangeHz}, steadyShortfall(explanation));
        weigh(
            {&Behaviour::delayS, &Behaviour::lagS},
            leads(plant, m_assessment)
                ? Reason{Cause::ClockOffset, Tr::tr("Its power both rose and fell about %1 ahead of frequency, "
                                                    "as when the clock of the power meter is early.")
                                                 .arg(tenths(-plant.delayS))}
                : Reason{Cause::Late,
                         Tr::tr("It was late by about %1.").arg(tenths(plant.delayS + plant.lagS))});
        std::ranges::stable_sort(costed, std::greater(), [](const auto& each) { return each.first; });
        std::vector<Reason> reasons;
        for (const auto& [share, reason] : costed)
            reasons.push_back(reason);
        return reasons;
    }

    /// A plant that never reached full power may be smaller, or may have a higher droop.
    bool hidesItsSize(const Behaviour& plant) const
    {
        return !plant.switches && m_evidence.deepestHz() <= m_settings.fullResponseHz + 0.05;
    }

private:
    /// What a plant would lose against the exact one, over what was really lost, in the window where that is
    /// most.
    double shareOfShortfall(const Behaviour& plant) const
    {
        const Eigen::VectorXd lostMw = m_exactMw - m_evidence.respond(plant);
        const Eigen::VectorXd reallyLostMw = m_exactMw - m_evidence.measuredMw();
        if (!m_worst.trial.place)
            return (m_exactMw.maxCoeff() - (m_exactMw - lostMw).maxCoeff()) /
                   (m_worst.requiredMw - m_worst.trial.deliveredMw);
        return m_evidence.meanOver(lostMw, m_worst.trial.span) /
               m_evidence.meanOver(reallyLostMw, m_worst.trial.span);
    }

    Reason powerLimit(double limitMw) const
    {
        return {Cause::PowerLimited,
                Tr::tr("Its response stopped rising at about %1 where it should have reached %2, as when a "
                       "plant runs out of headroom.")
                    .arg(format::roughPower(limitMw), format::roughPower(m_exactMw.maxCoeff()))};
    }

    static Reason stop(const Behaviour& plant)
    {
        const QString after = format::duration(std::max(1.0, std::round(plant.stopS)));
        return {Cause::NotSustained, Tr::tr("The response was not sustained: it began to fall away about %1 "
                                            "after the disturbance, while it was still required.")
                                         .arg(after)};
    }

    /// What is wrong with the response that the plant settles at.
    Reason steadyShortfall(const Explanation& explanation) const
    {
        const Behaviour& plant = explanation.behaviour;
        const double nominalHz = m_assessment.recording->band.nominalHz;
        const double margin = 0.15 * m_exact.rangeHz;
        const double risesToHz = std::min(plant.deadbandHz + plant.rangeHz, m_evidence.deepestHz());
        if (m_exact.switches && !plant.switches)
            return {Cause::OtherDroop,
                    Tr::tr("It follows a droop, and is registered as a switching controller.")};
        const bool flattensEarly =
            risesToHz < std::min(m_settings.fullResponseHz, m_evidence.deepestHz()) - margin / 3;
        if (explanation.feature == Feature::OwnDroop && flattensEarly)
            return powerLimit(plant.sizeMw);
        if (plant.deadbandHz > m_exact.deadbandHz + 0.02)
            return {Cause::OtherDroop,
                    Tr::tr("Its droop is not the registered one: the deadband is %1, against %2 registered.")
                        .arg(centihertz(plant.deadbandHz), format::hertz(m_exact.deadbandHz))};
        if (!plant.switches && risesToHz > m_settings.fullResponseHz + margin)
            return {Cause::OtherDroop,
                    Tr::tr("Its droop is not the registered one: it was still rising at a deviation of %1, and "
                           "is registered to reach full power at %2.")
                        .arg(centihertz(risesToHz), format::hertz(m_settings.fullResponseHz))};

        if (const double droop = m_settings.capacityMw.value_or(0) / (plant.sizeMw / plant.rangeHz) / nominalHz;
            hidesItsSize(plant) && droop > 1.15 * m_exact.rangeHz / nominalHz)
            return {Cause::OtherDroop,
                    Tr::tr("Its droop is not the registered one: %1 on %2, against %3 registered.")
                        .arg(format::percent(droop), format::power(m_settings.capacityMw.value_or(0)),
                             format::percent(m_exact.rangeHz / nominalHz))};
        Behaviour steady = m_exact;
        std::tie(steady.sizeMw, steady.deadbandHz, steady.rangeHz) =
            std::tie(plant.sizeMw, plant.deadbandHz, plant.rangeHz);
        return {Cause::TooLittle,
                Tr::tr("Its response is too small: about %1 of the size that was needed.")
                    .arg(format::percent(m_evidence.respond(steady).maxCoeff() / m_exactMw.maxCoeff(), 0))};
    }

    const Assessment& m_assessment;
    const Evidence& m_evidence;
    WindowJudgement m_worst;
    Behaviour m_exact;
    const VerifySettings& m_settings;
    Eigen::VectorXd m_exactMw;
};

} // namespace

std::optional<Lead> findLead(const Assessment& assessment, const VerifySettings& settings)
{
    const Evidence evidence(assessment, settings, 30);
    const Explainer explainer(evidence, 0, trippedResponseMw(assessment));
    // Noise alone can be fitted with any delay.
    if (evidence.respond(explainer.nearest().behaviour).maxCoeff() < 5 * evidence.noiseMw())
        return std::nullopt;
    Lead lead;
    for (const auto& [feature, plant, misfit] : explainer.standing()) {
        if (leads(plant, assessment) && !lead.clockEarlyS)
            lead.clockEarlyS = std::round(-10 * plant.delayS) / 10;
        // Less energy than a tenth of a second of the response raises no credit.
        if (const double releasedMws =
                2 * plant.inertiaMws / assessment.recording->band.nominalHz * evidence.deepestHz();
            releasedMws > 0.1 * evidence.measuredMw().maxCoeff())
            lead.inertiaMws = plant.inertiaMws;
        lead.mayActSooner |= feature == Feature::OwnDroop || plant.switches;
    }
    return lead.clockEarlyS || lead.inertiaMws ? std::optional(lead) : std::nullopt;
}

Diagnosis diagnose(const Assessment& assessment, const ServiceResult& result, const VerifySettings& settings)
{
    const Trial trial = result.trial.value_or(Trial());
    const double enabledMw = settings.enabledMw.value_or(0);
    const Judgement judgement = judge(trial, enabledMw, settings.tolerance);
    if (judgement.verdict != Verdict::Short || !judgement.deciding)
        return {};
    const Evidence evidence(assessment, settings,
                            assessedSpan(result).toS - assessment.disturbanceS + afterWindowsS);
    const Behaviour exact = evidence.registered(exactSizeMw(trial, enabledMw));
    const Explainer explainer(evidence, evidence.respond(exact).maxCoeff(), trippedResponseMw(assessment));
    const Attribution attribution(assessment, evidence, *judgement.deciding, exact, settings);
    Diagnosis made{.measuredMw = evidence.asTrace(evidence.measuredMw()),
                   .modelMw = evidence.asTrace(evidence.respond(explainer.nearest().behaviour))};

    const double demanded = evidence.respond(evidence.registered(1)).maxCoeff();
    std::vector<Reason> rivals;
    for (const Explanation& standing : explainer.standing()) {
        Explanation explanation = explainer.givenTheBenefit(standing, exact.sizeMw);
        // A limit that only trims the top of a response cannot be told from a smaller size.
        if (Behaviour& plant = explanation.behaviour;
            plant.sizeMw * demanded < 1.2 * plant.limitMw && plant.limitMw < unlimited)
            plant.sizeMw = std::min(plant.sizeMw, std::exchange(plant.limitMw, unlimited) / demanded);
        const std::vector<Reason> reasons = attribution.reasonsFor(explanation);
        if (reasons.empty() || std::ranges::count(rivals, reasons.front().cause, &Reason::cause) > 0)
            continue;
        rivals.push_back(reasons.front());
        if (rivals.size() > 1)
            continue;
        made.reasons = reasons;
        const auto names = [&](Cause cause) { return std::ranges::count(reasons, cause, &Reason::cause) > 0; };
        if (names(Cause::TooLittle) && !settings.capacityMw &&
            attribution.hidesItsSize(explanation.behaviour) &&
            explanation.behaviour.sizeMw > 0.1 * exact.sizeMw)
            made.remarks << Tr::tr(
                "Without its capacity, this event cannot tell a smaller plant from a higher droop.");
        if (names(Cause::Late) && !exact.switches && explainer.couldBePromptDroop(explanation))
            made.remarks << Tr::tr("In this event, a prompt plant with a wider deadband would look the same.");
        else if (names(Cause::Late) && explanation.behaviour.delayS > explanation.behaviour.lagS)
            made.remarks << Tr::tr("A power meter whose clock is late would look the same.");
    }
    if (rivals.size() == 2) {
        made.reasons = rivals;
        made.isEitherOr = true;
    } else if (rivals.size() > 2) {
        made.reasons.clear();
    }
    if (rivals.size() > 1)
        made.remarks.clear();
    return made;
}

std::vector<Reason> explainShortfall(const Assessment& assessment, const ServiceResult& result,
                                     const std::optional<DroopFit>&, const VerifySettings& settings)
{
    return diagnose(assessment, result, settings).reasons;
}

} // namespace fcas::verify
