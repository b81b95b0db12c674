#pragma once

#include "core/studies/market/Market.h"
#include "core/study/Figure.h"

namespace fcas::market {

struct ProviderGroup {
    QString label;
    Ink ink;
    std::vector<std::size_t> responses;
};

/// The responses that have some `amount`, each by itself if they are few, and otherwise grouped by their speed.
std::vector<ProviderGroup> groupProviders(const Market& market, const std::vector<std::size_t>& responses,
                                          const std::vector<double>& amount);

/// A profile as a line, with its last value held until `untilS`.
Trace profileTrace(const Profile& profile, double untilS);

} // namespace fcas::market
