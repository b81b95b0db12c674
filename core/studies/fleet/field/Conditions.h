#pragma once

#include "core/studies/fleet/FleetSettings.h"

#include <tuple>

namespace fcas::fleet {

/// All that makes one site's readings differ from another's, beside its polling phase.
struct Conditions {
    double gainError = 0;
    double offsetError = 0;
    double clockErrorS = 0;
    double delaySpreadS = 0;
    MeterKind meter = MeterKind::Instant;
    double loss = 0;
    LostFill lostFill = LostFill::Hold;
    double loadDriftMw = 0;
    std::vector<Shared> shared = {};
    double unavailable = 0;
    /// Both are zero if either is.
    double outageChance = 0;
    double outageShare = 0;

    static Conditions of(const FleetSettings& from)
    {
        Conditions made;
        // This stops compiling when a condition is added, until that too is taken from the settings.
        auto& [gain, offset, clock, spread, kind, lost, fill, drift, common, absent, outage, silent] = made;
        std::tie(gain, offset, clock, spread, kind, lost, fill, drift, common) =
            std::tie(from.gainError, from.offsetError, from.clockErrorS, from.delaySpreadS, from.meter,
                     from.loss, from.lostFill, from.loadDriftMw, from.shared);
        absent = from.unavailable;
        outage = from.outageShare > 0 ? from.outageChance : 0;
        silent = from.outageChance > 0 ? from.outageShare : 0;
        return made;
    }

    bool operator==(const Conditions&) const = default;

    /// Whether it is shared, and there is something to share.
    bool shares(Shared what) const
    {
        const bool varies = what == Shared::Gain    ? gainError > 0
                            : what == Shared::Clock ? clockErrorS > 0
                                                    : what == Shared::Phase || delaySpreadS > 0;
        return varies && std::ranges::count(shared, what) > 0;
    }

    bool sharesAny() const
    {
        return std::ranges::any_of(shared, [this](Shared what) { return shares(what); });
    }

    bool losesSites() const { return unavailable > 0 || outageChance > 0; }

    /// Those of the sites that respond and are heard.
    Conditions ofPresentSites() const
    {
        Conditions present = *this;
        present.unavailable = present.outageChance = present.outageShare = 0;
        return present;
    }

    /// Whether this is the published study's fleet, which has a faster engine of its own. Only what that engine
    /// can handle is named here, so any other condition, now or later, sends the fleet to the field engine.
    bool isIdeal() const
    {
        // The way to fill a lost poll means nothing while none is lost.
        const Conditions handled{
            .gainError = gainError, .offsetError = offsetError, .lostFill = lostFill, .shared = shared};
        return *this == handled && !sharesAny();
    }
};

} // namespace fcas::fleet
