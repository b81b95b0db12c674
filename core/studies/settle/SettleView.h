#pragma once

#include "core/studies/settle/Settlement.h"

namespace fcas::settle {

/// A settlement, with the errors of the shown unit and the half hour chosen for detail.
struct SettleView {
    const Settlement& settlement;
    const SettleSettings& settings;
    const Ledger& ledger;
    /// One for each of the ledger's half hours.
    std::vector<Errors> errors;
    /// Positions of the half hours in which either method is furthest out in dollars, worst first.
    std::vector<std::size_t> worst;
    std::size_t chosen = 0;

    SettleView(const Settlement& settled, const SettleSettings& chosenSettings);

    /// As measured, if there is a meter, and otherwise as modelled.
    MeterError meterError() const
    {
        return settlement.audit ? settlement.audit->error() : MeterError{settings.offset, settings.scale};
    }

    SettingChanges choose(std::size_t halfHour) const
    {
        return {{"show-half-hour", marketTime(ledger.halfHours[halfHour].endS)}};
    }
};

} // namespace fcas::settle
