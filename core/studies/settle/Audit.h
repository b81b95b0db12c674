#pragma once

#include "core/stats/Distribution.h"
#include "core/studies/settle/Ledger.h"

namespace fcas::settle {

struct Estimate {
    double value = 0;
    /// Its 95% interval.
    Interval likely;
};

/// SCADA's error as measured against a revenue meter. Each part is empty where the data cannot tell it.
struct Audit {
    /// As shares of capacity and of the reading, as in MeterError.
    std::optional<Estimate> offset = {};
    std::optional<Estimate> scale = {};
    std::optional<Estimate> delayS = {};
    /// The best delay lay at the end of those tried, so the clocks may differ by more.
    bool isDelayOutOfReach = false;
    /// For each of the meter's intervals that SCADA covers, the mean by each, with the delay taken out.
    std::vector<double> meterMw = {};
    std::vector<double> scadaMw = {};

    /// Intervals left out, as SCADA stood still while the meter moved.
    std::size_t frozen = 0;

    MeterError error() const { return {offset.value_or(Estimate()).value, scale.value_or(Estimate()).value}; }
};

/// A delay is sought only if SCADA is read at least this often, and only this far either way.
inline constexpr double slowestScadaS = 60;
inline constexpr double furthestDelayS = 120;

/// Least squares on the intervals' energies, with SCADA read every `scadaStepS`.
Audit auditScada(const Trace& scadaMw, double scadaStepS, const Metered& meter, double capacityMw,
                 const Job& job);

} // namespace fcas::settle
