#pragma once

#include "core/studies/settle/MarketData.h"

#include <QHash>

namespace fcas::settle {

struct Sample {
    double stampS;
    double value;
    /// Of two samples at one time, the higher wins.
    int rank = 0;
    /// When a price was last changed, in seconds since 1970, if its table says. Of two of one rank, the later
    /// wins.
    std::uint32_t changedS = 0;
};

/// Below that of any firm price, even a copy.
inline constexpr int rankIfNotFirm = -2;

/// What a table's name says of its intervals.
enum class Cadence { Dispatch, Trading, Unstated };

/// The samples of one table, by region or unit.
struct SampleTable {
    Cadence cadence = Cadence::Unstated;
    /// From a stamp to the instant that its value belongs to.
    double shiftS = 0;
    std::map<std::string, std::vector<Sample>, std::less<>> series = {};
    /// Each value is the mean over the interval that ends at its instant.
    bool holdsMeans = false;
    bool isSigned = false;
};

/// Joins tables into one trace for each owner. Half-hour values are kept apart from all finer ones.
class SampleStore {
public:
    /// Tables of one name are parts of one table. Those with no name each stand alone. Throws an InputError if
    /// an owner has both means and snapshots.
    void add(const QString& name, SampleTable table);
    qint64 size() const { return m_size; }
    bool holdsMeans(const QString& owner) const { return m_holdsMeans.value(owner); }
    const QStringList& signedOwners() const { return m_signedOwners; }

    struct Traces {
        std::map<QString, Trace> fine;
        std::map<QString, Trace> halfHourly;
    };
    Traces finish(std::vector<Message>& warnings, const Job& job);

private:
    std::multimap<QString, SampleTable> m_tables;
    qint64 m_size = 0;
    QHash<QString, bool> m_holdsMeans;
    QStringList m_signedOwners;
};

} // namespace fcas::settle
