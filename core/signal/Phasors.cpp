#include "core/signal/Phasors.h"

#include "core/signal/Extremes.h"
#include "core/signal/Integration.h"
#include "core/signal/Smoothing.h"

#include <cmath>
#include <numbers>

namespace fcas {
namespace {

using Complex = std::complex<double>;
constexpr double turn = 2 * std::numbers::pi;

/// The windowed mean of `term(sample)` about an instant. Samples are weighted by their spacing, which may vary.
template <class Value, class Term>
Value windowedMean(const Trace& waveform, double cycleS, double timeS, const Term& term)
{
    const auto times = waveform.timesS();
    const IndexRange range = waveform.within({timeS - cycleS, timeS + cycleS});
    Value sum{};
    double weights = 0;
    for (std::size_t index = range.first; index < range.last; ++index) {
        const double spacing =
            std::min(times[std::min(index + 1, times.size() - 1)] - times[index > 0 ? index - 1 : 0], cycleS);
        const double weight = spacing * (1 + std::cos(turn / 2 * (times[index] - timeS) / cycleS));
        sum += weight * term(index);
        weights += weight;
    }
    return sum / weights;
}

/// Every half cycle at which there are a cycle and a half of unbroken samples on both sides.
Samples usableTimes(const Trace& waveform, double cycleS)
{
    const Polls halfCycles{0, cycleS / 2};
    std::vector<double> times;
    for (const IndexRange run : unbrokenRuns(waveform)) {
        const int last = halfCycles.lastUntil(waveform.timesS()[run.last - 1] - 1.5 * cycleS);
        for (int index = halfCycles.firstFrom(waveform.timesS()[run.first] + 1.5 * cycleS); index <= last;
             ++index)
            times.push_back(halfCycles.timeS(index));
    }
    return share(std::move(times));
}

Complex sequenceAt(const std::vector<Trace>& voltages, double rotation, double nominalHz, double timeS)
{
    Complex sum;
    for (double angle = 0; const Trace& voltage : voltages) {
        sum += std::polar(1.0, angle) * phasorAt(voltage, nominalHz, timeS);
        angle += rotation * turn / 3;
    }
    return sum;
}

/// A skew turns the fundamental of the current by an angle that depends on the frequency. This turns it back.
double skewCorrectionMw(const Phase& phase, double nominalHz, double timeS)
{
    const auto voltageAt = [&](double cycles) {
        return phasorAt(phase.voltage, nominalHz, timeS + cycles / nominalHz);
    };
    const double radiansPerS = nominalHz * (turn + std::arg(voltageAt(0.5) * std::conj(voltageAt(-0.5))));
    const Complex measured = voltageAt(0) * std::conj(phasorAt(phase.current, nominalHz, timeS)) / 2.0;
    return phase.toMw * std::real(measured * (std::polar(1.0, radiansPerS * phase.skewS) - 1.0));
}

} // namespace

Complex phasorAt(const Trace& waveform, double nominalHz, double timeS)
{
    return 2.0 * windowedMean<Complex>(waveform, 1 / nominalHz, timeS, [&](std::size_t index) {
               return waveform.values()[index] * std::polar(1.0, -turn * nominalHz * waveform.timesS()[index]);
           });
}

double meanSquareAt(const Trace& waveform, double nominalHz, double timeS)
{
    return windowedMean<double>(waveform, 1 / nominalHz, timeS, [&](std::size_t index) {
        return waveform.values()[index] * waveform.values()[index];
    });
}

Trace frequencyOf(const std::vector<Trace>& voltages, double nominalHz)
{
    return frequencyOf(voltages, nominalHz, Job());
}

Trace frequencyOf(const std::vector<Trace>& voltages, double nominalHz, const Job& job)
{
    const double cycleS = 1 / nominalHz;
    const Samples times = usableTimes(voltages.front(), cycleS);
    double forwardLead = 0;
    for (std::size_t index = 0; index < times->size(); index += times->size() / 20 + 1) {
        const auto size = [&](double rotation) {
            return std::abs(sequenceAt(voltages, rotation, nominalHz, (*times)[index]));
        };
        forwardLead += std::isnan(size(1)) ? 0 : size(1) - size(-1);
    }
    const double rotation = forwardLead < 0 ? -1 : 1;

    std::vector<double> frequencies(times->size());
    std::vector<double> sizes(times->size());
    job.forEach(times->size(), [&](std::size_t index) {
        const Complex before = sequenceAt(voltages, rotation, nominalHz, (*times)[index] - cycleS / 2);
        const Complex after = sequenceAt(voltages, rotation, nominalHz, (*times)[index] + cycleS / 2);
        frequencies[index] = nominalHz + std::arg(after * std::conj(before)) / (turn * cycleS);
        sizes[index] = std::min(std::abs(before), std::abs(after));
    });
    const double greatest = extremesOf(sizes).most;
    for (std::size_t index = 0; index < sizes.size(); ++index)
        frequencies[index] = sizes[index] > greatest / 10 ? frequencies[index] : missing;
    return {times, share(std::move(frequencies)), 0.8 * cycleS};
}

Trace activePowerOf(const std::vector<Phase>& phases, double nominalHz)
{
    return activePowerOf(phases, nominalHz, Job());
}

Trace activePowerOf(const std::vector<Phase>& phases, double nominalHz, const Job& job)
{
    const double cycleS = 1 / nominalHz;
    const Samples times = usableTimes(phases.front().voltage, cycleS);
    return Trace(times, times, 0.8 * cycleS).mapped([&](double timeS, double) {
        job.checkpoint();
        double correctionMw = 0;
        for (const Phase& phase : phases)
            correctionMw += phase.skewS != 0 ? skewCorrectionMw(phase, nominalHz, timeS) : 0;
        return correctionMw +
               windowedMean<double>(phases.front().voltage, cycleS, timeS, [&](std::size_t index) {
                   double mw = 0;
                   for (const Phase& phase : phases)
                       mw += phase.toMw * phase.voltage.values()[index] * phase.current.values()[index];
                   return mw;
               });
    });
}

} // namespace fcas
