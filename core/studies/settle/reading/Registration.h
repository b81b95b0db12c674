#pragma once

#include "core/studies/settle/MarketData.h"

namespace fcas::settle {

/// What AEMO's DUDETAILSUMMARY says of a unit from one date on.
struct Registered {
    double fromS = 0;
    QString region;
    /// A scheduled load, whose SCADA is positive when it consumes.
    bool isLoad = false;
};

class Registration {
public:
    /// Throws an InputError if a file has no such table.
    Registration(const QStringList& paths, const Spelling& spelling, Job& job);

    bool empty() const { return m_units.empty(); }
    /// The entry in force at a time or, before the first, that one.
    std::optional<Registered> find(const QString& unit, double timeS) const;

private:
    std::map<QString, std::vector<Registered>> m_units;
};

} // namespace fcas::settle
