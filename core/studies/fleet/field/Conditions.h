#pragma once

#include "core/studies/fleet/FleetSettings.h"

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

    static Conditions of(const FleetSettings& from)
    {
        return {from.gainError, from.offsetError, from.clockErrorS, from.delaySpreadS, from.meter,
                from.loss,      from.lostFill,    from.loadDriftMw, from.shared};
    }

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

    /// The published study's fleet, which has an engine of its own.
    bool isIdeal() const
    {
        return clockErrorS == 0 && delaySpreadS == 0 && meter == MeterKind::Instant && loss == 0 &&
               loadDriftMw == 0 && !sharesAny();
    }
};

} // namespace fcas::fleet
