#include "core/io/aemo/Columns.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"

#include <charconv>

namespace fcas::aemo {
namespace {

/// What follows the digits is let be, since a spreadsheet may have made 1.0 of 1.
int wholePart(std::string_view cell)
{
    int value = 0;
    std::from_chars(std::to_address(cell.begin()), std::to_address(cell.end()), value);
    return value;
}

} // namespace

QString unitOfColumn(const QString& column)
{
    if (column.contains("FLAG") || column.contains("QUALITY"))
        return {};
    if (const QString unit = headings::unitOf(column); unit.size() > 1)
        return unit;
    return column.contains("MWH") ? "MWh" : column.contains("MW") ? "MW" : "";
}

bool isPriceColumn(const QString& column)
{
    return unitOfColumn(column) == "$/MWh" || column.contains("PRICE");
}

std::vector<std::size_t> ownerColumns(const Header& header)
{
    std::vector<std::size_t> owners;
    if (const auto first = header.firstOf(
            {"DUID", "FPP_UNITID", "INTERCONNECTORID", "CONSTRAINTID", "REGIONID", "REGION", "ELEMENTNUMBER"}))
        owners.push_back(*first);
    for (const char* name : {"CONSTRAINTID", "VARIABLENUMBER", "BIDTYPE", "DIRECTION", "SCADA_TYPE", "TYPE"}) {
        if (const auto further = header.find(name); further && std::ranges::count(owners, *further) == 0)
            owners.push_back(*further);
    }
    return owners;
}

bool isBookkeeping(const QString& column)
{
    static const QStringList columns{
        "", "RUNNO", "DISPATCHINTERVAL", "PERIODID", "INTERVENTION", "LASTCHANGED", "VERSIONNO"};
    return columns.contains(column) || headings::aemoTimeColumns().contains(column);
}

bool QualityFlag::isBad(std::string_view cell)
{
    return cell == "0" || cell == "0.0" || cell == "Bad" || cell == "BAD";
}

bool QualityFlag::isSuspect(std::string_view cell)
{
    return wholePart(cell) == 2;
}

std::vector<QualityFlag> qualityFlags(const Header& header)
{
    std::vector<QualityFlag> flags;
    for (const auto& [flag, reading] : {std::pair{"HZ_QUALITY_FLAG", "FREQ_DEVIATION_HZ"},
                                        {"MW_QUALITY_FLAG", "MEASURED_MW"},
                                        {"SCADA_QUALITY", "SCADA_VALUE"}}) {
        const auto flagColumn = header.find(flag);
        if (const auto readingColumn = header.find(reading); flagColumn && readingColumn)
            flags.push_back({*flagColumn, *readingColumn});
    }
    return flags;
}

Ranking::Ranking(const Header& header)
    : m_intervention(header.find("INTERVENTION")), m_version(header.find("VERSIONNO"))
{
}

bool Ranking::isIntervention(const text::Cells& cells) const
{
    return m_intervention && wholePart(cells[*m_intervention]) == 1;
}

int Ranking::rank(const text::Cells& cells) const
{
    constexpr int mostVersions = 1'000'000;
    return (isIntervention(cells) ? mostVersions : 0) +
           (m_version ? std::clamp(wholePart(cells[*m_version]), 0, mostVersions - 1) : 0);
}

QString interventionNote(qint64 rows)
{
    return Tr::
        tr("Intervention rows: %1. Prices come from the run without intervention, and MW from the run with it.")
            .arg(format::count(rows));
}

} // namespace fcas::aemo
