#pragma once

#include "core/studies/market/Market.h"

namespace fcas::market {

/// A replay that passes its limit by less than this is secure.
inline constexpr double securityToleranceHz = 1e-6;
/// The swing equation has no meaning without inertia, so none is replayed as this little.
inline constexpr double leastInertiaMws = 1e-3;

struct Moment {
    double timeS = 0;
    double deviationHz = 0;
};

/// Where the replay comes nearest to its limit, or goes furthest past it.
struct Breach : Moment {
    double marginHz = 0;
    /// The last time before it that providers were backing off.
    double sinceS = 0;

    double excessHz() const { return deviationHz - marginHz; }
};

/// The swing equation integrated with a cleared mix, independently of the linear program.
///
/// The enabled response is a straight line between the corners of its profiles and load relief is linear in
/// frequency, so each stretch is solved in closed form and no step size enters. Providers back off once
/// frequency is back at Hazard::restHz.
class Replay {
public:
    Replay(const Market& market, const Hazard& hazard, const Dispatch& dispatch);

    double deviationHz(double timeS) const;
    /// The response actually given, after backing off.
    double deliveredMw(double timeS) const;
    /// The energy that load relief has supplied since the contingency.
    double reliefMws(double timeS) const;
    /// f0 / 2H: the rate of change of frequency for each MW of imbalance.
    double hertzPerMws() const { return m_hertzPerMws; }

    const Moment& extreme() const { return m_extreme; }
    const Breach& worst() const { return m_worst; }
    bool isSecure() const { return m_worst.excessHz() <= securityToleranceHz; }

private:
    struct Stretch {
        double startS = 0;
        double deviationHz = 0;
        /// The contingency less the enabled response, and its slope.
        double shortfallMw = 0;
        double slopeMwPerS = 0;
        double reliefMws = 0;
        bool isAtRest = false;
    };

    double deviationAfter(const Stretch& stretch, double elapsedS) const;
    double reliefAfter(const Stretch& stretch, double elapsedS) const;
    std::optional<double> turningPoint(const Stretch& stretch, double lengthS) const;
    double lengthUntilChange(Stretch& stretch, double lengthS) const;
    void advance(Stretch& stretch, double endS, double marginHz);
    void note(const Stretch& stretch, double elapsedS, double marginHz);
    const Stretch& stretchAt(double timeS) const;

    /// Stretches count their deviation from this, and the size is what it takes to stay there.
    double m_restHz;
    double m_sizeMw;
    double m_hertzPerMws;
    double m_reliefMwPerHz;
    std::vector<Stretch> m_stretches;
    double m_lastAtRestS = 0;
    Moment m_extreme;
    Breach m_worst;
};

} // namespace fcas::market
