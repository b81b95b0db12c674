#pragma once

#include "core/base/Error.h"
#include "core/base/Names.h"
#include "core/signal/Trace.h"

namespace fcas {

enum class FlawKind { Gap, Duplicate, OutOfOrder, DroppedRow, Missing, Unreadable, Stuck, Impossible, Glitch };
Names<FlawKind> namesOf(FlawKind);

/// All the places where one thing is wrong with a file, or with one of its columns.
struct Flaw {
    struct Place {
        qint64 line = 0;
        /// Known once the time base is.
        std::optional<TimeSpan> span = {};
    };

    FlawKind kind = FlawKind::Gap;
    QString column;
    /// What was found at the first place.
    QString detail;
    qint64 count = 0;
    /// The first thousand.
    std::vector<Place> places = {};

    /// "12, 13 and 80"
    QString linesText() const;
    QString describe() const;
};

class Flaws {
public:
    void add(FlawKind kind, Flaw::Place place, const QString& column = {}, const QString& detail = {},
             qint64 count = 1);
    void forget(const QString& column);
    qint64 count(FlawKind kind) const;

    std::vector<Flaw>& all() { return m_flaws; }
    const std::vector<Flaw>& all() const { return m_flaws; }

private:
    std::vector<Flaw> m_flaws;
};

} // namespace fcas
