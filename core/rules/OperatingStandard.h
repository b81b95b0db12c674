#pragma once

#include "core/rules/RuleSet.h"

#include <map>

namespace fcas {

/// What caused an excursion, which decides the limits that apply to it.
enum class EventCategory { Unassigned, None, Generation, Load, Network, Separation, Protected, Multiple };
Names<EventCategory> namesOf(EventCategory);

/// Bands are distances from nominal, and times count from leaving the normal band.
struct EventLimits {
    double belowHz = 0;
    double aboveHz = 0;
    std::optional<double> stabiliseS = {};
    std::optional<double> recoverS = {};
};

/// A frequency operating standard.
struct OperatingStandard {
    QString name;
    Provenance provenance;
    double nominalHz = 50;
    double normalBandHz = 0;
    /// The share of the time that must lie within the normal band.
    double normalShare = 0;
    /// Whether contingency events are left out of that share.
    bool exemptsEvents = true;
    double stabilisationBandHz = 0;
    std::map<EventCategory, EventLimits> limits = {};

    /// An event that has no category yet is tested as a generation event.
    const EventLimits& limitsOf(EventCategory category) const;
};

inline constexpr const char* mainlandStandardName = "nem-mainland";
const OperatingStandard& mainlandStandard();

/// The name of a built-in standard, or the path of a file.
Codec<QString> standardCodec();
// These throw an InputError.
QByteArray standardText(const QString& nameOrPath);
OperatingStandard parseStandard(const QByteArray& text, const QString& name);

} // namespace fcas
