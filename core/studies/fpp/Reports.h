#pragma once

#include "core/base/Error.h"
#include "core/base/Job.h"
#include "core/io/ImportOptions.h"
#include "core/signal/Events.h"

#include <QStringList>

#include <array>
#include <map>

/// What AEMO's frequency performance reports hold, on the market's clock.
namespace fcas::fpp {

inline constexpr std::size_t samplesPerInterval = 75;
inline constexpr qint64 sampleS = 4;
inline constexpr qint64 intervalS = 300;

/// AEMO's flag, or that there is no row at all.
enum class Quality : std::uint8_t { Absent, Bad, NotUsed, Suspect, Good };

/// The samples of one interval, at 4, 8 and so on to 300 s.
struct Block {
    /// Frequency deviation in Hz, or measured MW.
    std::array<double, samplesPerInterval> measured = {};
    /// A unit's measured less its scheduled MW; `missing` if it has no schedule.
    std::array<double, samplesPerInterval> deviationMw = {};
    /// AEMO's own frequency measure or deviation; `missing` if it gave none.
    std::array<double, samplesPerInterval> published = {};
    std::array<Quality, samplesPerInterval> quality = {};
    std::array<std::uint8_t, samplesPerInterval> version = {};

    bool isUsable(std::size_t sample) const { return quality.at(sample) >= Quality::Suspect; }
};

/// By the end of their interval.
using Blocks = std::map<qint64, Block>;

template <class Value>
struct BothWays {
    Value raise = {};
    Value lower = {};

    Value& operator[](Direction direction) { return direction == Direction::Raise ? raise : lower; }
    const Value& operator[](Direction direction) const { return direction == Direction::Raise ? raise : lower; }
};

/// A published number, of which the latest version holds.
struct Versioned {
    double value = missing;
    int version = -1;

    void offer(double offered, int itsVersion)
    {
        if (itsVersion >= version)
            *this = {offered, itsVersion};
    }
};

/// A unit, and the end of an interval or the start of a week.
using UnitAt = std::pair<QString, qint64>;

struct DefaultFactorKey {
    UnitAt unit;
    QString constraint;
    Direction direction = Direction::Raise;

    bool operator<(const DefaultFactorKey& other) const
    {
        return std::tie(unit, constraint, direction) < std::tie(other.unit, other.constraint, other.direction);
    }
};

struct PublishedDefault {
    Versioned factor;
    Versioned negativeTotal;
};

struct Reports {
    std::map<QString, Blocks> regions = {};
    std::map<QString, Blocks> units = {};
    std::map<UnitAt, BothWays<Versioned>> performances = {};
    /// By constraint.
    BothWays<std::map<QString, std::map<UnitAt, Versioned>>> factors = {};
    std::map<UnitAt, BothWays<Versioned>> historicalPerformances = {};
    std::map<DefaultFactorKey, PublishedDefault> defaults = {};
    std::vector<Message> warnings = {};
    bool synthetic = false;
    /// The files that hold AEMO's registration table.
    QStringList registrationFiles = {};
    /// The units that come from the user's own tables.
    QStringList ownUnits = {};
};

/// Reads reports in any container, sorting their tables by their columns. Any other file is read as the user's
/// own table. Throws an InputError if no file can be used.
Reports readReports(const QStringList& paths, Job& job);
/// The same, with the unit of the power in any of the user's own tables.
Reports readReports(const QStringList& paths, std::optional<PowerUnit> ownUnit, Job& job);

} // namespace fcas::fpp
