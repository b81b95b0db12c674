#pragma once

#include "core/studies/fleet/mixed/Mix.h"

namespace fcas::fleet {

/// What a fleet is measured at, or what it should be.
struct Amounts {
    double energyMws = 0;
    double peakMw = 0;
    double creditMw = 0;
    /// The credit of the same fleet if its response were short by the chosen share.
    double shortCreditMw = 0;

    /// An error is `missing` where the reference is nothing.
    Errors errorsAgainst(const Amounts& reference) const;
};

/// The reference of a fleet with any number of sites in each group.
class MixedReference {
public:
    /// `windows` are those of the service, or none. Throws an InputError if the whole fleet's reference is
    /// nothing, or runs past the recording.
    MixedReference(const Mix& mix, Rule rule, const std::vector<ServiceWindow>& windows, bool isCapped);

    Amounts of(std::span<const double> sites) const;
    /// Of one site.
    double energyMws(std::size_t group) const { return m_energiesMws[group]; }

private:
    /// Each row has the value of one site of each group.
    using Rows = std::vector<std::vector<double>>;

    std::vector<double> m_energiesMws;
    Rows m_peaksMw;
    Rows m_windowsMw;
    Rows m_capsMw;
};

} // namespace fcas::fleet
