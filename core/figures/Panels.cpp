#include "core/figures/Panels.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

#include <cmath>

namespace fcas {
namespace {

bool isFigure(const Panel& panel)
{
    return std::holds_alternative<FigurePtr>(panel);
}

bool isMultiple(const Panel& panel)
{
    return isFigure(panel) && std::get<FigurePtr>(panel)->multiple;
}

bool isStrip(const Panel& panel)
{
    return isFigure(panel) && std::get<FigurePtr>(panel)->x.linked;
}

Table keyFigureTable(const Report& report)
{
    const bool hasBasis = !std::ranges::all_of(report.keyFigures, &QString::isEmpty, &KeyFigure::basis);
    Table table{"key-figures", Tr::tr("Key figures"), {{Tr::tr("Key figure")}, {Tr::tr("Value")}}};
    if (hasBasis)
        table.columns.push_back({Tr::tr("Taken on")});
    for (const KeyFigure& figure : report.keyFigures) {
        if (!std::isfinite(figure.value))
            continue;
        Row& row = table.rows.emplace_back(
            Row{.cells = {figure.heading(), figure.value}, .decimals = placesOf(figure)});
        if (hasBasis)
            row.cells.emplace_back(figure.basis);
    }
    return table;
}

} // namespace

int placesOf(const KeyFigure& figure)
{
    // A Monte Carlo estimate gets no more places than its error supports.
    return figure.value == std::round(figure.value) ? 0
           : figure.standardError > 0
               ? std::min(decimalsFor(figure.value), decimalsFor(figure.standardError, 1))
               : decimalsFor(figure.value);
}

TablePtr answerTableOf(const Report& report)
{
    const QString id =
        report.answer.isEmpty() && !report.summary.empty() ? report.summary.front()->id : report.answer;
    const std::vector<Panel> found = pick(choicesOf(report), {{PanelId::Kind::Table, id}});
    return found.empty() ? nullptr : std::get<TablePtr>(found.front());
}

Table firstRowsOf(const Table& table, std::size_t mostRows)
{
    if (table.rows.size() <= mostRows)
        return table;
    const auto shown = static_cast<std::ptrdiff_t>(mostRows);
    const QString note = Tr::tr("The first %1 of %2 rows; an exported table has them all.")
                             .arg(format::count(shown), format::count(std::ssize(table.rows)));
    return {table.id,
            table.title,
            table.columns,
            {table.rows.begin(), table.rows.begin() + shown},
            (table.note + ' ' + note).trimmed()};
}

PanelId idOf(const Panel& panel)
{
    return {isFigure(panel) ? PanelId::Kind::Figure : PanelId::Kind::Table,
            std::visit([](const auto& shown) { return shown->id; }, panel)};
}

QString titleOf(const Panel& panel)
{
    return std::visit([](const auto& shown) { return shown->title; }, panel);
}

QString panelLabel(const Panel& panel)
{
    return (isFigure(panel) ? Tr::tr("Figure: %1") : Tr::tr("Table: %1")).arg(titleOf(panel));
}

std::vector<Panel> panelsOf(const Section& section)
{
    std::vector<Panel> panels;
    for (const PanelRow& row : section.rows)
        panels.insert(panels.end(), row.begin(), row.end());
    return panels;
}

QStringList idsIn(const Section& section)
{
    QStringList ids;
    for (const Panel& each : panelsOf(section))
        ids << idOf(each).id;
    return ids;
}

std::size_t sectionLike(const Report& report, const QStringList& ids)
{
    const auto likeness = [&](const Section& section) {
        const QStringList own = idsIn(section);
        const auto shared = std::ranges::count_if(own, [&](const QString& id) { return ids.contains(id); });
        return static_cast<double>(shared) / static_cast<double>(1 + own.size() + ids.size() - shared);
    };
    return static_cast<std::size_t>(std::ranges::max_element(report.sections, {}, likeness) -
                                    report.sections.begin());
}

std::vector<Panel> choicesOf(const Report& report)
{
    std::vector<Panel> found;
    const auto add = [&](const Panel& each) {
        if (std::ranges::count(found, idOf(each), idOf) == 0 &&
            (isFigure(each) || !std::get<TablePtr>(each)->rows.empty()))
            found.push_back(each);
    };
    for (const Section& section : report.sections)
        std::ranges::for_each(panelsOf(section), add);
    std::ranges::for_each(report.summary, add);
    if (pick(found, {{PanelId::Kind::Table, "comparison-key-figures"}}).empty())
        add(panel(keyFigureTable(report)));
    return found;
}

std::vector<Panel> pick(const std::vector<Panel>& panels, const std::vector<PanelId>& ids)
{
    std::vector<Panel> picked;
    for (const PanelId& id : ids) {
        if (const auto found = std::ranges::find(panels, id, idOf); found != panels.end())
            picked.push_back(*found);
    }
    return picked;
}

bool standTogether(const Report& report, const Panel& one, const Panel& other)
{
    const auto holdsBoth = [&](const PanelRow& row) {
        return std::ranges::count(row, idOf(one), idOf) > 0 && std::ranges::count(row, idOf(other), idOf) > 0;
    };
    return (isMultiple(one) && isMultiple(other)) ||
           std::ranges::any_of(report.sections, [&](const Section& section) {
               return std::ranges::any_of(section.rows, holdsBoth);
           });
}

std::vector<Panel> usualSlide(const Section& section)
{
    // One large figure can be read from the back of a room.
    std::vector<Panel> panels = section.hasMainPanel ? section.rows.front() : panelsOf(section);
    const auto isLong = [](const Panel& each) {
        return !isFigure(each) && std::get<TablePtr>(each)->rows.size() > 8;
    };
    std::erase_if(panels,
                  [](const Panel& each) { return !isFigure(each) && std::get<TablePtr>(each)->rows.empty(); });
    const bool hasFigures = std::ranges::any_of(panels, isFigure);
    // A table stays beside a figure only if it leads its tab.
    if (hasFigures && (isFigure(panels.front()) || panels.size() > 2 || std::ranges::any_of(panels, isLong)))
        std::erase_if(panels, std::not_fn(isFigure));
    if (!std::ranges::all_of(panels, isMultiple))
        panels.resize(std::min<std::size_t>(panels.size(), 2));
    return panels;
}

std::vector<PanelRow> slideRows(const std::vector<Panel>& panels)
{
    const std::size_t count = panels.size();
    // Time and tables need the width.
    const bool isStacked = (count <= 3 && std::ranges::all_of(panels, isStrip)) ||
                           (count == 2 && !std::ranges::all_of(panels, isFigure));
    return inRows(panels, isStacked ? 1 : count <= 4 ? 2 : count <= 9 ? 3 : 4);
}

} // namespace fcas
