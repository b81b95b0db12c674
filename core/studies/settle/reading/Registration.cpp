#include "core/studies/settle/reading/Registration.h"

#include "core/base/Tr.h"
#include "core/io/Aemo.h"
#include "core/io/aemo/Texts.h"
#include "core/study/Source.h"

namespace fcas::settle {
namespace {

using Entries = std::vector<std::pair<QString, Registered>>;

Entries entriesIn(text::LineStream& stream, Reading& reading)
{
    Entries entries;
    aemo::StampReader stamps(reading);
    aemo::scanAnyTable(stream, reading, [&](const aemo::Header& header) -> aemo::RowHandler {
        const auto unit = header.find("DUID");
        const auto start = header.find("START_DATE");
        const auto kind = header.find("DISPATCHTYPE");
        const auto region = header.find("REGIONID");
        if (!unit || !start || !kind || !region)
            return {};
        return [&, at = std::array{*unit, *start, *kind, *region}](const text::Cells& cells, qint64 line) {
            const std::optional<qint64> fromS = stamps.read(cells[at[1]]);
            if (!fromS)
                throw reading.error(Tr::tr("its START_DATE cannot be read."), line);
            entries.push_back({text::cellText(cells[at[0]]).toUpper(),
                               {static_cast<double>(*fromS), text::cellText(cells[at[3]]),
                                text::cellText(cells[at[2]]).toUpper() == "LOAD"}});
        };
    });
    for (auto& [unit, entry] :
         stamps.hasMonthFirst(reading) ? std::span(entries) : std::span<Entries::value_type>())
        entry.fromS = static_cast<double>(aemo::StampReader::withMonthFirst(static_cast<qint64>(entry.fromS)));
    return entries;
}

} // namespace

Registration::Registration(const QStringList& paths, const Spelling& spelling, Job& job)
{
    for (const QString& path : paths.isEmpty() ? paths : filesOf({nullptr, paths})) {
        Reading reading{path, {.dateOrder = spelling.dateOrder, .decimalMark = DecimalMark::Point}, job};
        bool hasTable = false;
        aemo::forEachText(reading, [&](text::LineStream& stream, const QString&) {
            for (const auto& [unit, entry] : entriesIn(stream, reading)) {
                m_units[unit].push_back(entry);
                hasTable = true;
            }
        });
        if (!hasTable)
            throw reading.error(Tr::tr("it has no table with DUID, START_DATE, DISPATCHTYPE and REGIONID, as "
                                       "DUDETAILSUMMARY does."),
                                0, "registration");
    }
    for (auto& [unit, entries] : m_units)
        std::ranges::stable_sort(entries, {}, &Registered::fromS);
}

std::optional<Registered> Registration::find(const QString& unit, double timeS) const
{
    const auto known = m_units.find(unit.toUpper());
    if (known == m_units.end())
        return std::nullopt;
    const auto later = std::ranges::upper_bound(known->second, timeS, {}, &Registered::fromS);
    return later == known->second.begin() ? *later : *std::prev(later);
}

} // namespace fcas::settle
