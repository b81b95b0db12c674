#pragma once

#include "core/compat/RenamedTypes.h"
#include "core/stats/Distribution.h"

#include <QtGlobal>

#include <functional>
#include <optional>

namespace fcas::fleet {

/// What counts as good enough: this share of trials within this error either way.
struct Standard {
    double tolerance = 0.02;
    double share = 0.95;

    bool isMetBy(const Distribution& errors) const;
    /// Whether another seed could well give the other answer.
    bool isTooCloseToCall(const Distribution& errors) const;
};

/// The fraction to take off the credit so that, in `share` of trials, no more is credited than was due.
double discountFor(const Distribution& errors, double share);

/// What the trials of one fleet size say against a standard.
struct Probe {
    /// The size of a fleet in which all that can average away has done so.
    static constexpr qint64 limitless = std::numeric_limits<qint64>::max();

    qint64 sites = 1;
    /// The error, either way, that the standard's share of trials keep within, and its 95% confidence limits.
    double reach = 0;
    double reachLow = 0;
    double reachHigh = 0;
    /// The signed error that the same share keep under.
    double overCredit = 0;

    static Probe of(qint64 sites, const Distribution& errors, double share);
};

/// The size from which every fleet meets a standard. Each size is empty if no fleet does.
struct MinimumFleetSize {
    std::optional<qint64> sites;
    /// The ends of its 95% confidence interval.
    std::optional<qint64> low;
    std::optional<qint64> high;
    /// It is larger than any fleet that was simulated.
    bool isExtrapolated = false;

    /// The trials cannot tell whether any fleet is enough.
    bool isTooCloseToCall() const { return low && !high; }
};

/// Errors against fleet size. Between probes they are taken to run straight against 1 / sqrt(sites).
class SizeCurve {
public:
    /// The probes must hold the limitless fleet and at least one other.
    SizeCurve(std::vector<Probe> probes, Standard standard);

    /// Probes further sizes, none above `ceiling`, until more would not sharpen the answer.
    void search(qint64 ceiling, const std::function<Distribution(qint64 sites)>& simulate);

    MinimumFleetSize leastFleet() const;
    double discountAt(qint64 sites) const;
    const Probe& floor() const { return m_probes.back(); }

private:
    std::optional<qint64> crossing(double Probe::* reach) const;

    /// In rising order of size.
    std::vector<Probe> m_probes;
    Standard m_standard;
};

} // namespace fcas::fleet
