#pragma once

#include "core/studies/settle/Ledger.h"

namespace fcas::settle {

struct Party {
    QString name;
    double lossFactor = 1;
    /// One with SCADA is paid the ramping service; one without shares what that costs.
    bool hasScada = true;
    /// Its half hours. A party that has none takes `meanMw` throughout, and so earns nothing for ramping.
    const Ledger* ledger = nullptr;
    double meanMw = 0;
    /// It may opt in or stay out.
    bool hasChoice = false;
};

struct Share {
    Party party;
    /// After its loss factor, over the half hours in which it took part.
    double energyMwh = 0;
    /// Positive when it is paid.
    double dollars = 0;
    bool isRest = false;
    /// For a party that has a choice, what it would get if it alone chose the other way. Empty if that needs
    /// output which the files lack.
    std::optional<double> otherwiseDollars = {};
};

/// In each half hour, what the parties with SCADA are paid for ramping is charged to those without, pro rata to
/// their energy after losses. Where there is nobody to charge, the rest of the market takes it, as a last
/// share. The shares sum to zero.
std::vector<Share> allocateResidual(const std::vector<Party>& parties);

} // namespace fcas::settle
