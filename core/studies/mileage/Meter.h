#pragma once

#include "core/base/Names.h"
#include "core/signal/Trace.h"

namespace fcas::mileage {

enum class WeightForm { Truncated, Recursive };
Names<WeightForm> namesOf(WeightForm);

/// The weights on earlier changes of frequency: equations 3 and 6 of Hiroe and Ide.
struct Weights {
    /// From the previous sample backwards. They sum to 1.
    std::vector<double> values;
    /// If set, the weights go on for ever, each this share of the one before, and `values` shows the first few.
    std::optional<double> decay = {};

    /// Throws a UsageError if a truncated form would be unreasonably long.
    static Weights exponential(double tauS, double stepS, WeightForm form);
    static Weights given(std::vector<double> proportions);
};

/// All in MW.
struct Totals {
    /// Divide by capacity for mileage.
    double movement = 0;
    double net = 0;
    double weightedNet = 0;

    Totals operator-(const Totals& earlier) const
    {
        return {movement - earlier.movement, net - earlier.net, weightedNet - earlier.weightedNet};
    }
};

/// Takes one sample at a time in constant memory, as a real meter would.
class Meter {
public:
    explicit Meter(Weights weights);

    /// A `missing` power breaks the record. A `missing` frequency breaks only the net-mileage.
    void add(double frequencyHz, double powerMw);
    /// Nothing is differenced across this point.
    void breakRecord();
    const Totals& totals() const { return m_totals; }

private:
    double weightedChange() const;
    void forgetFrequency();

    Weights m_weights;
    /// The changes of frequency, newest first from `m_newest`. It is stored twice over, so that the last n are
    /// always side by side.
    std::vector<double> m_changes;
    std::size_t m_newest = 0;
    double m_recursiveChange = 0;
    double m_frequencyHz = missing;
    double m_powerMw = missing;
    Totals m_totals;
};

} // namespace fcas::mileage
