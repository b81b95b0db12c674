#pragma once

#include "core/nem/Period.h"

namespace fcas::replay {

/// An offer of one band, from a provider that has no trapezium.
struct NewOffer {
    double mw = 0;
    double price = 0;

    bool operator==(const NewOffer&) const = default;
};

/// The share of a unit's MW that no longer counts.
struct Discount {
    /// A DUID, or one of the two names below.
    QString unit;
    double share = 0;

    bool operator==(const Discount&) const = default;
};
inline constexpr const char* aggregatorsName = "aggregators";
inline constexpr const char* newOfferName = "new";

struct ReplaySettings {
    QString sample;
    QString files;
    std::optional<WrittenTime> from;
    std::optional<WrittenTime> to;
    std::optional<std::vector<nem::Service>> services;

    std::optional<std::vector<NewOffer>> newOffers;
    QString removed;
    double extraRequirementMw = 0;
    std::optional<std::vector<Discount>> discounts;
    QString region;

    std::optional<nem::Service> shownService;
    std::optional<WrittenTime> shownInterval;

    bool hasChange() const { return newOffers || !removed.isEmpty() || extraRequirementMw != 0 || discounts; }
};

Settings declareSettings();

} // namespace fcas::replay
