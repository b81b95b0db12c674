#include "core/studies/imbalance/Swing.h"

#include "core/base/Error.h"
#include "core/base/Tr.h"
#include "core/signal/Smoothing.h"

#include <cmath>

namespace fcas::imbalance {
namespace {

constexpr double governorStepS = 0.02;

class Responder {
public:
    explicit Responder(const Governors& governors) : m_governors(governors) {}

    void settleAt(double deviationHz) { m_mw = demandMw(deviationHz); }
    void setStep(double stepS)
    {
        m_follows = m_governors.lagS > 0 ? -std::expm1(-stepS / m_governors.lagS) : 1;
    }
    double step(double deviationHz) { return m_mw += m_follows * (demandMw(deviationHz) - m_mw); }

private:
    double demandMw(double deviationHz) const
    {
        const double beyondHz =
            deviationHz - std::clamp(deviationHz, -m_governors.deadbandHz, m_governors.deadbandHz);
        return std::clamp(-m_governors.gainMwPerHz * beyondHz, -m_governors.limitMw, m_governors.limitMw);
    }

    Governors m_governors;
    double m_follows = 1;
    double m_mw = 0;
};

qint64 partsOf(double lengthS, double longestStepS)
{
    return static_cast<qint64>(std::max(1.0, std::ceil(lengthS / longestStepS)));
}

} // namespace

Trace responseTo(const Trace& frequencyHz, double nominalHz, const Governors& governors, const Job& job)
{
    const auto times = frequencyHz.timesS();
    const auto hz = frequencyHz.values();
    std::vector<double> response(frequencyHz.size(), missing);
    Responder responder(governors);
    for (const IndexRange run : unbrokenRuns(frequencyHz)) {
        responder.settleAt(hz[run.first] - nominalHz);
        for (std::size_t index = run.first; index + 1 < run.last; ++index) {
            job.checkpoint();
            const auto parts = static_cast<double>(
                std::min<qint64>(1000, partsOf(times[index + 1] - times[index], governorStepS)));
            responder.setStep((times[index + 1] - times[index]) / parts);
            double sumMw = 0;
            for (int part = 0; part < parts; ++part)
                sumMw += responder.step(std::lerp(hz[index], hz[index + 1], part / parts) - nominalHz);
            response[index] = sumMw / parts;
        }
    }
    return frequencyHz.withValues(std::move(response));
}

Trace acceleratingPower(const Trace& frequencyHz, const Grid& grid)
{
    const auto times = frequencyHz.timesS();
    const auto hz = frequencyHz.values();
    std::vector<double> power(frequencyHz.size(), missing);
    for (const IndexRange run : unbrokenRuns(frequencyHz)) {
        for (std::size_t index = run.first; index + 1 < run.last; ++index) {
            power[index] =
                grid.storedMwsPerHz() * (hz[index + 1] - hz[index]) / (times[index + 1] - times[index]) +
                grid.reliefMwPerHz() * ((hz[index] + hz[index + 1]) / 2 - grid.nominalHz);
        }
    }
    return frequencyHz.withValues(std::move(power));
}

Trace synthesise(const Trace& powerMw, const Trace& measuredHz, const Grid& grid, const PrimaryResponse& added,
                 Job& job)
{
    return synthesise(powerMw, measuredHz, grid, added, {}, job);
}

Trace synthesise(const Trace& causeMw, const Trace& measuredHz, const Grid& grid, const PrimaryResponse& added,
                 const Governors& existing, Job& job)
{
    const Governors fresh{added.capacityMw / (added.droop * grid.nominalHz), added.deadbandHz, added.lagS,
                          added.limitMw};
    const double gainMwPerHz = fresh.gainMwPerHz + existing.gainMwPerHz;
    // Without added response the trapezoid rule on whole steps is the exact inverse of acceleratingPower().
    const double longestStepS = gainMwPerHz > 0
                                    ? std::min(governorStepS, 0.05 * grid.storedMwsPerHz() / gainMwPerHz)
                                    : std::numeric_limits<double>::infinity();
    constexpr double mostSteps = 2e9;
    if (measuredHz.span().lengthS() / longestStepS > mostSteps)
        throw InputError(
            Tr::tr("So much response on so little inertia cannot be simulated over a recording this long."),
            fresh.gainMwPerHz > existing.gainMwPerHz ? "added-capacity" : "existing-gain");

    const auto times = measuredHz.timesS();
    std::vector<double> frequency(measuredHz.size(), missing);
    for (const IndexRange run : unbrokenRuns(measuredHz)) {
        frequency[run.first] = measuredHz.values()[run.first];
        double deviationHz = frequency[run.first] - grid.nominalHz;
        Responder newcomers(fresh);
        Responder incumbents(existing);
        incumbents.settleAt(deviationHz);
        for (std::size_t index = run.first; index + 1 < run.last; ++index) {
            const qint64 parts = partsOf(times[index + 1] - times[index], longestStepS);
            const double stepS = (times[index + 1] - times[index]) / static_cast<double>(parts);
            newcomers.setStep(stepS);
            incumbents.setStep(stepS);
            const double stored = grid.storedMwsPerHz() / stepS;
            for (qint64 part = 0; part < parts; ++part) {
                job.checkpoint();
                const double responseMw = newcomers.step(deviationHz) + incumbents.step(deviationHz);
                deviationHz =
                    (deviationHz * (stored - grid.reliefMwPerHz() / 2) + causeMw.values()[index] + responseMw) /
                    (stored + grid.reliefMwPerHz() / 2);
            }
            frequency[index + 1] = grid.nominalHz + deviationHz;
            job.setProgress(static_cast<double>(index) / static_cast<double>(frequency.size()));
        }
    }
    return measuredHz.withValues(std::move(frequency));
}

} // namespace fcas::imbalance
