#pragma once

#include "core/studies/market/Profile.h"

namespace fcas::market {

/// A contingency with its presets, defaults and names worked out. Deviations count from the starting frequency,
/// as positive in the direction in which the contingency pushes, so that raise and lower share all their code.
struct Hazard {
    Contingency stated;
    double startHz = 0;
    double horizonS = 0;
    /// From each time on, the largest deviation allowed; and the largest the other way, if the case asks for
    /// it.
    Pairs marginHz;
    Pairs oppositeMarginHz;
    std::vector<double> timePointsS;
    double reliefMwPerHz = 0;

    std::optional<std::size_t> lostUnit;
    /// The units and responses that are left to help.
    std::vector<std::size_t> units;
    std::vector<std::size_t> responses;
    /// The deviation at which providers back off: zero, or less if a later limit lies beyond the start.
    double restHz = 0;

    double frequencyHz(double deviationHz) const { return startHz - signOf(stated.direction) * deviationHz; }
};

/// The value of a stepped limit at a time.
double stepAt(const Pairs& steps, double timeS);

/// A case made ready for clearing.
struct Market {
    Case stated;
    /// One for each response.
    std::vector<Profile> profiles;
    std::vector<Hazard> credible;
    std::vector<Hazard> nonCredible;

    explicit Market(Case marketCase);

    /// The kinetic energy that a MWs of inertia gives up for each Hz, in MWs: the 2/f0 of the swing equation.
    double perHertz() const { return 2 / stated.system.nominalHz; }
};

/// What the market bought, in the order of the case.
struct Dispatch {
    /// Negative for a unit that draws power.
    std::vector<double> energyMw;
    std::vector<double> commitment;
    std::vector<double> responseMw;
    std::vector<double> reserveMw;

    double sizeMw(const Hazard& hazard) const
    {
        return hazard.lostUnit ? std::max(0.0, signOf(hazard.stated.direction) * energyMw[*hazard.lostUnit])
                               : hazard.stated.sizeMw.value_or(0);
    }
    double inertiaMws(const Market& market, const Hazard& hazard) const;
};

/// Whether an offer can meet a requirement.
bool counts(const Case& marketCase, const Reserve& reserve, const Requirement& requirement);
/// Whether a reserve needs room in this direction. Normal-band response needs it in both.
bool needsRoom(ReserveService service, Direction direction);

} // namespace fcas::market
