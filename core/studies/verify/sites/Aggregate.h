#pragma once

#include "core/studies/verify/Assessment.h"
#include "core/studies/verify/sites/SiteLogs.h"

namespace fcas::verify {

/// The common time stamps at which sites are summed. They count from the disturbance time.
struct Stamps {
    Polls polls;
    int firstPoll = 0;
    Samples timesS;
    Aggregation aggregation = Aggregation::Truncated;

    /// What a site files under each, with its clock put forward by `correctionS`; `missing` where it has
    /// nothing.
    std::vector<double> readingsOf(const SiteLog& site, double correctionS = 0) const;
};

/// Many sites as one recording.
struct Aggregate {
    std::shared_ptr<const SiteLogs> logs;
    Stamps stamps;
    /// For each site, what it is taken to give where it has no reading; empty for one that cannot be used.
    std::vector<std::optional<double>> restingMw;
    /// The frequency record, with the sum as its power.
    RecordingPtr recording;
    qint64 usable = 0;
};

/// Throws an InputError if no site has readings around the event.
Aggregate sumSites(const Assessment& located, const std::shared_ptr<const SiteLogs>& logs,
                   Aggregation aggregation, const Job& job);
/// The same, treating each site that is set aside as if it could not be used. Those beyond the list are kept.
Aggregate sumSites(const Assessment& located, const std::shared_ptr<const SiteLogs>& logs,
                   const std::vector<bool>& isSetAside, Aggregation aggregation, const Job& job);

/// A site's own baseline, from whatever readings it has before the disturbance. Empty if it has none, or none
/// after.
std::optional<double> restingPowerMw(const Assessment& located, const Trace& powerMw);

/// Why a site has no resting power.
QString whyUnusable(const Assessment& located, const SiteLog& site);

} // namespace fcas::verify
