#include "core/studies/market/Emergency.h"

#include <array>
#include <cmath>

namespace fcas::market {
namespace {

/// A committed unit's droop, and its room to help and to go the other way.
struct Governor {
    double mwPerHz = 0;
    double helpfulRoomMw = 0;
    double contraryRoomMw = 0;
};

std::vector<Governor> governorsOf(const Market& market, const Hazard& hazard, const Dispatch& dispatch)
{
    const Case& stated = market.stated;
    std::vector<Governor> governors;
    for (const std::size_t index : hazard.units) {
        const Unit& unit = stated.units[index];
        const double commitment = dispatch.commitment[index];
        double upMw = commitment * unit.capacityMw() - dispatch.energyMw[index];
        double downMw = dispatch.energyMw[index] - commitment * unit.leastMw();
        if (hazard.stated.direction == Direction::Lower)
            std::swap(upMw, downMw);
        // What is enabled is given already, by its own profile.
        for (const std::size_t response : hazard.responses)
            upMw -= stated.responses[response].unit == unit.name ? dispatch.responseMw[response] : 0;
        if (commitment * unit.capacityMw() > 0)
            governors.push_back(
                {commitment * unit.capacityMw() / (stated.mandatory.droopPct / 100 * stated.system.nominalHz),
                 std::max(0.0, upMw), std::max(0.0, downMw)});
    }
    return governors;
}

double demandedMw(const std::vector<Governor>& governors, double fromNominalHz, double deadbandHz)
{
    const double beyondHz = fromNominalHz - std::clamp(fromNominalHz, -deadbandHz, deadbandHz);
    double total = 0;
    for (const Governor& governor : beyondHz != 0 ? std::span(governors) : std::span<const Governor>())
        total += std::clamp(governor.mwPerHz * beyondHz, -governor.contraryRoomMw, governor.helpfulRoomMw);
    return total;
}

/// Blocks of load, each shed once, a set time after frequency first falls below its setting.
class Shedding {
public:
    Shedding(const Market& market, const Hazard& hazard)
    {
        for (const LoadShed& block : market.stated.loadSheds) {
            if (hazard.stated.direction == Direction::Raise &&
                (hazard.stated.region.isEmpty() || block.region == hazard.stated.region))
                m_blocks.emplace_back(block, std::nullopt);
        }
    }

    double shedMw(double timeS, double frequencyHz)
    {
        double total = 0;
        for (auto& [block, tripS] : m_blocks) {
            if (!tripS && frequencyHz < block.belowHz)
                tripS = timeS + block.delayS;
            total += tripS && timeS >= *tripS - timeToleranceS ? block.mw : 0;
        }
        return total;
    }

private:
    std::vector<std::pair<LoadShed, std::optional<double>>> m_blocks;
};

} // namespace

Emergency replayEmergency(const Market& market, const Hazard& hazard, const Dispatch& dispatch, const Job& job)
{
    const Mandatory& mandatory = market.stated.mandatory;
    const double nominalHz = market.stated.system.nominalHz;
    const std::vector<Governor> governors = governorsOf(market, hazard, dispatch);
    std::vector<std::size_t> enabled = hazard.responses;
    std::erase_if(enabled, [&](std::size_t response) { return dispatch.responseMw[response] == 0; });
    const double storedMwsPerHz =
        market.perHertz() * std::max(dispatch.inertiaMws(market, hazard), leastInertiaMws);
    Shedding shedding(market, hazard);

    Emergency result;
    std::vector<double> times;
    std::array<std::vector<double>, 4> series;
    double deviationHz = 0;
    double mandatoryMw = 0;
    for (double timeS = 0; timeS <= hazard.horizonS + timeToleranceS && !result.collapses;) {
        job.checkpoint();
        // Everything that is fast is over within the first half minute.
        const double stepS = timeS < 30 - timeToleranceS ? 0.002 : 0.02;
        const double frequencyHz = hazard.frequencyHz(deviationHz);
        const double shedMw = shedding.shedMw(timeS, frequencyHz);
        const double demandMw = demandedMw(
            governors, signOf(hazard.stated.direction) * (nominalHz - frequencyHz), mandatory.deadbandHz);
        mandatoryMw += -std::expm1(-stepS / mandatory.lagS) * (demandMw - mandatoryMw);
        double capableMw = 0;
        for (const std::size_t response : enabled)
            capableMw += dispatch.responseMw[response] * market.profiles[response].at(timeS + stepS / 2);
        const double shortfallMw = dispatch.sizeMw(hazard) - shedMw - mandatoryMw;
        // Providers give no more than brings frequency to where they back off.
        const double enoughMw = shortfallMw - hazard.reliefMwPerHz * hazard.restHz +
                                (deviationHz - hazard.restHz) * storedMwsPerHz / stepS;
        const double enabledMw = std::clamp(enoughMw, 0.0, capableMw);

        times.push_back(timeS);
        for (std::size_t index = 0; const double value : {deviationHz, enabledMw, mandatoryMw, shedMw})
            series.at(index++).push_back(value);
        if (deviationHz > result.extreme.deviationHz)
            result.extreme = {timeS, deviationHz};
        result.collapses = std::abs(deviationHz) >= nominalHz / 10;
        result.isSecure = result.isSecure && !result.collapses &&
                          deviationHz <= stepAt(hazard.marginHz, timeS + timeToleranceS) + securityToleranceHz;

        deviationHz = (deviationHz * storedMwsPerHz + stepS * (shortfallMw - enabledMw)) /
                      (storedMwsPerHz + stepS * hazard.reliefMwPerHz);
        deviationHz = std::clamp(deviationHz, -nominalHz / 10, nominalHz / 10);
        timeS += stepS;
    }
    result.deviationHz = Trace(std::move(times), std::move(series[0]));
    result.enabledMw = result.deviationHz.withValues(std::move(series[1]));
    result.mandatoryMw = result.deviationHz.withValues(std::move(series[2]));
    result.shedMw = result.deviationHz.withValues(std::move(series[3]));
    return result;
}

} // namespace fcas::market
