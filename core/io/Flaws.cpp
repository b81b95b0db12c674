#include "core/io/Flaws.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

namespace fcas {

Names<FlawKind> namesOf(FlawKind)
{
    return {{FlawKind::Gap, "gap", Tr::tr("Gap in time")},
            {FlawKind::Duplicate, "duplicate", Tr::tr("Repeated time, first row kept")},
            {FlawKind::OutOfOrder, "out_of_order", Tr::tr("Row out of order, sorted")},
            {FlawKind::DroppedRow, "dropped_row", Tr::tr("Row left out")},
            {FlawKind::Missing, "missing", Tr::tr("Missing reading")},
            {FlawKind::Unreadable, "unreadable", Tr::tr("Not a number, treated as missing")},
            {FlawKind::Stuck, "stuck", Tr::tr("Stuck reading")},
            {FlawKind::Impossible, "impossible", Tr::tr("Impossible reading, treated as missing")},
            {FlawKind::Glitch, "glitch",
             Tr::tr("Lone reading that is probably a glitch, replaced by its neighbours")}};
}

QString Flaw::linesText() const
{
    constexpr std::size_t listed = 4;
    QStringList lines;
    for (std::size_t index = 0; index < std::min(listed, places.size()); ++index)
        lines << QString::number(places[index].line);
    return places.size() > listed ? Tr::tr("%1 and others").arg(lines.join(", ")) : format::list(lines);
}

QString Flaw::describe() const
{
    const QString what =
        column.isEmpty() ? labelOf(kind) : Tr::tr("%1 (column %2)").arg(labelOf(kind), format::quoted(column));
    QString where = Tr::tr("line %1").arg(linesText());
    if (count > 1) {
        where = places.size() > 1 ? Tr::tr("%1 times, at lines %2").arg(format::count(count), linesText())
                                  : Tr::tr("%1 times, from line %2").arg(format::count(count), linesText());
    }
    return detail.isEmpty() ? Tr::tr("%1: %2.").arg(what, where)
                            : Tr::tr("%1: %2 (%3).").arg(what, where, detail);
}

void Flaws::add(FlawKind kind, Flaw::Place place, const QString& column, const QString& detail, qint64 count)
{
    constexpr std::size_t placesKept = 1000;
    const auto isSame = [&](const Flaw& known) { return known.kind == kind && known.column == column; };
    // The rows of a wide table have their flaws in the same order, so the search starts where the last ended.
    thread_local std::ptrdiff_t lastFound = 0;
    const auto start = m_flaws.begin() + std::min(lastFound, std::ssize(m_flaws));
    auto flaw = std::find_if(start, m_flaws.end(), isSame);
    if (flaw == m_flaws.end()) {
        flaw = std::find_if(m_flaws.begin(), start, isSame);
        if (flaw == start)
            flaw = m_flaws.insert(m_flaws.end(), {kind, column, detail});
    }
    lastFound = flaw - m_flaws.begin();
    flaw->count += count;
    if (flaw->places.size() < placesKept)
        flaw->places.push_back(place);
}

void Flaws::forget(const QString& column)
{
    std::erase_if(m_flaws, [&](const Flaw& flaw) { return flaw.column == column; });
}

qint64 Flaws::count(FlawKind kind) const
{
    qint64 total = 0;
    for (const Flaw& flaw : m_flaws)
        total += flaw.kind == kind ? flaw.count : 0;
    return total;
}

} // namespace fcas
