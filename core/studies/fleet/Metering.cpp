#include "core/studies/fleet/Metering.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/stats/Sums.h"
#include "core/studies/fleet/PeakSearch.h"

#include <cmath>

namespace fcas::fleet {

Meter::Meter(const Site& site, double interval, bool alignedFiftyMs)
    : intervalS(interval), delayS(site.delayS()), phasesS(pollingPhasesS(interval, gridStepS))
{
    if (alignedFiftyMs && std::abs(intervalS - 0.05) < timeToleranceS) {
        phasesS = {0};
        delayS = intervalS * Polls{0, intervalS}.firstFrom(delayS);
    }
}

SiteReadings::SiteReadings(const Site& site, const Meter& meter, double phaseS,
                           std::optional<Aggregation> aggregation)
    : m_site(site), m_meter(meter)
{
    if (!aggregation) {
        const Recording& recording = site.recording();
        const double disturbanceS = site.event().startS;
        const TimeSpan watched{disturbanceS, disturbanceS + site.window().lengthS()};
        const std::optional<double> seenS = firstSightingS(
            recording.frequency(), recording.band, {disturbanceS + phaseS, meter.intervalS}, watched.toS);
        recording.requireReadings(recording.frequency(), {disturbanceS, seenS.value_or(watched.toS)},
                                  Tr::tr("a relative window"), "window");
        m_seesEvent = seenS.has_value();
        m_offsetS = seenS.value_or(disturbanceS) - disturbanceS;
        return;
    }
    const bool takesLaterPoll = phaseS < timeToleranceS || (aggregation == Aggregation::Rounded &&
                                                            phaseS < meter.intervalS / 2 - timeToleranceS);
    m_offsetS = takesLaterPoll ? phaseS : phaseS - meter.intervalS;
    if (aggregation == Aggregation::Interpolated)
        m_blend = -m_offsetS / meter.intervalS;
}

double SiteReadings::readingMw(int stamp) const
{
    if (!m_seesEvent)
        return 0;
    const double timeS = m_site.window().fromS + stamp * m_meter.intervalS + m_offsetS - m_meter.delayS;
    const double nextS = m_blend > 0 ? timeS + m_meter.intervalS : timeS;
    const double polledMw = m_site.targetMw(timeS);
    const double readingMw = m_blend > 0 ? polledMw + m_blend * (m_site.targetMw(nextS) - polledMw) : polledMw;
    if (std::isnan(readingMw)) {
        m_site.explainMissing({std::min(timeS, m_site.window().fromS), std::max(nextS, m_site.window().toS)},
                              Tr::tr("a meter that polls every %1").arg(format::duration(m_meter.intervalS)));
    }
    return readingMw;
}

PhaseTable phaseTable(const Site& site, const Meter& meter, Method method)
{
    const double referenceMws = site.referenceEnergyMws(method.rule);
    const Polls stamps{site.window().fromS, meter.intervalS};
    const Quadrature rule = quadrature(method.rule, stamps, site.window());
    const auto lastInside = static_cast<std::size_t>(stamps.lastUntil(site.window().toS));
    const std::size_t phases = meter.phasesS.size();

    PhaseTable table;
    table.meanReadingsMw.resize(lastInside + 1);
    std::vector<std::vector<double>> afterStart(lastInside, std::vector<double>(phases));
    std::vector<double> readingsMw(std::max(lastInside, static_cast<std::size_t>(rule.lastPoll())) + 1);
    for (std::size_t phase = 0; phase < phases; ++phase) {
        const SiteReadings readings(site, meter, meter.phasesS[phase], method.aggregation);
        for (int stamp = rule.firstPoll; stamp < std::ssize(readingsMw); ++stamp)
            readingsMw[static_cast<std::size_t>(stamp)] = readings.readingMw(stamp);
        for (std::size_t stamp = 0; stamp <= lastInside; ++stamp) {
            table.meanReadingsMw[stamp] += readingsMw[stamp] / static_cast<double>(phases);
            if (stamp > 0)
                afterStart[stamp - 1][phase] = readingsMw[stamp] / site.referencePeakMw();
        }
        const double offsetMw = readings.seesEvent() ? site.ratingMw() : 0;
        table.energy.push_back(
            rule.apply([&](int stamp) { return readingsMw[static_cast<std::size_t>(stamp)]; }) / referenceMws);
        table.offsetEnergy.push_back(offsetMw * site.window().lengthS() / referenceMws);
        table.offsetPower.push_back(offsetMw / site.referencePeakMw());
        table.unseenShare += readings.seesEvent() ? 0 : 1 / static_cast<double>(phases);
    }
    if (rule.firstPoll > 0)
        table.meanReadingsMw.front() = missing;
    table.peakCandidates = possiblePeaks(std::move(afterStart));
    return table;
}

void addCredit(PhaseTable& table, const Site& site, const Meter& meter, Method method,
               const CreditReference& yardstick)
{
    const Stamps cap = yardstick.cap.value_or(Stamps{0, -1});
    std::vector<std::vector<double>> underCap(static_cast<std::size_t>(cap.last - cap.first) + 1);
    table.creditWindows.resize(yardstick.sums.size() - 1);
    for (const double phaseS : meter.phasesS) {
        const SiteReadings readings(site, meter, phaseS, method.aggregation);
        const auto readingMw = [&](int stamp) { return readings.readingMw(stamp); };
        for (std::size_t window = 0; window < table.creditWindows.size(); ++window)
            table.creditWindows[window].push_back(yardstick.sums[window + 1].apply(readingMw));
        for (int stamp = cap.first; std::vector<double> & byPhase : underCap)
            byPhase.push_back(readingMw(stamp++) / yardstick.referenceCreditMw);
    }
    table.capCandidates = possiblePeaks(std::move(underCap));
}

Moments exactMoments(const PhaseTable& table, double gainError, double offsetError, qint64 sites)
{
    const double mean = stats::mean(table.energy);
    double variance = 0;
    for (std::size_t phase = 0; phase < table.energy.size(); ++phase) {
        // A uniform draw within plus or minus E has variance E^2 / 3.
        variance += std::pow(table.energy[phase] - mean, 2) + std::pow(gainError * table.energy[phase], 2) / 3 +
                    std::pow(offsetError * table.offsetEnergy[phase], 2) / 3;
    }
    return {mean - 1,
            std::sqrt(variance / static_cast<double>(table.energy.size()) / static_cast<double>(sites))};
}

} // namespace fcas::fleet
