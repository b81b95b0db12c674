#pragma once

#include "core/rules/RuleSet.h"
#include "core/signal/Integration.h"

#include <cmath>
#include <limits>

/// How a service's windows become a credit in MW. Verification, Sampling and Fleet error each measure the
/// response in their own way, and all come here for which windows count and what they add up to.
namespace fcas {

/// A mean over fewer readings than this says too little about the response.
inline constexpr std::size_t fewestReadingsInWindow = 3;

/// One window of a service, placed in one event.
struct CreditWindow {
    enum class State {
        Counts,
        /// It counts, but holds too few readings for its mean to be trusted.
        Sparse,
        /// Recovery left too few readings of a later window, which should not undo the windows before it.
        Remnant,
        AfterRecovery,
    };

    ServiceWindow stated;
    /// In the recording's time, and cut short where frequency recovered.
    TimeSpan span;
    State state = State::Counts;

    bool counts() const { return state == State::Counts || state == State::Sparse; }
    /// What it is worth in MW if the response holds this energy.
    double worthMw(double energyMws) const { return stated.factor * energyMws / span.lengthS(); }
};

/// Every window of the service, counted from `originS`, as a meter with these polls has them.
std::vector<CreditWindow> placeWindows(const Service& service, double originS, std::optional<double> recoveryS,
                                       Polls polls);
/// The same for the samples of a recording, which may be uneven.
std::vector<CreditWindow> placeWindows(const Service& service, double originS, std::optional<double> recoveryS,
                                       const Trace& samples);

/// A service is credited with the least of what its windows are worth, and perhaps no more than the peak.
class CreditTally {
public:
    void addWindow(double worthMw)
    {
        // A window that could not be measured might have been the least.
        m_leastMw = worthMw < m_leastMw || std::isnan(worthMw) ? worthMw : m_leastMw;
    }
    /// The largest response in a window that counts, positive in the helpful direction.
    void addPeak(double peakMw) { m_peakMw = std::max(m_peakMw, peakMw); }

    double peakMw() const { return m_peakMw; }
    bool isLimitedByPeak(bool capAtPeak) const { return capAtPeak && m_peakMw < m_leastMw; }
    /// `missing` if there is no window, or if the worth of one is missing.
    double creditMw(bool capAtPeak) const
    {
        return m_leastMw == unbounded ? missing : isLimitedByPeak(capAtPeak) ? m_peakMw : m_leastMw;
    }

private:
    static constexpr double unbounded = std::numeric_limits<double>::infinity();

    double m_leastMw = unbounded;
    double m_peakMw = -unbounded;
};

} // namespace fcas
