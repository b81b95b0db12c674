#pragma once

#include "core/io/Aemo.h"

/// What AEMO's columns mean, whichever table and container they are in.
namespace fcas::aemo {

QString unitOfColumn(const QString& column);

/// Under intervention a price comes from the run without it, and all else from the run with it.
bool isPriceColumn(const QString& column);

/// The columns that say whose a row is: its unit or region, and then such things as the kind of bid.
std::vector<std::size_t> ownerColumns(const Header& header);

bool isBookkeeping(const QString& column);

/// A column that says whether the readings in another can be trusted.
struct QualityFlag {
    std::size_t flag;
    std::size_t reading;

    static bool isBad(std::string_view cell);
    static bool isSuspect(std::string_view cell);
};
std::vector<QualityFlag> qualityFlags(const Header& header);

/// Of rows for the same time and owner, the one of the highest rank holds: an intervention, or a later version.
class Ranking {
public:
    explicit Ranking(const Header& header);

    bool isIntervention(const text::Cells& cells) const;
    int rank(const text::Cells& cells) const;

private:
    std::optional<std::size_t> m_intervention;
    std::optional<std::size_t> m_version;
};

QString interventionNote(qint64 rows);

} // namespace fcas::aemo
