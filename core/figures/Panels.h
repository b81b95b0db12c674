#pragma once

#include "core/study/Report.h"

/// Picking some of a result's figures and tables, for a slide or a report.
namespace fcas {

/// A figure and a table may have the same id.
struct PanelId {
    enum class Kind { Figure, Table };
    Kind kind;
    QString id;

    bool operator==(const PanelId&) const = default;
};

PanelId idOf(const Panel& panel);
QString titleOf(const Panel& panel);
/// "Figure: its title"
QString panelLabel(const Panel& panel);
std::vector<Panel> panelsOf(const Section& section);

/// The ids on a tab, which name it in any language.
QStringList idsIn(const Section& section);
/// The section whose contents are most like those named.
std::size_t sectionLike(const Report& report, const QStringList& ids);

/// Each figure and each table with rows, once and in the order of the tabs, and then a table of the key
/// figures.
std::vector<Panel> choicesOf(const Report& report);
/// In the order of `ids`, leaving out any that `panels` lacks.
std::vector<Panel> pick(const std::vector<Panel>& panels, const std::vector<PanelId>& ids);

/// The decimal places to show.
int placesOf(const KeyFigure& figure);
/// The table that answers the study's question, if there is one.
TablePtr answerTableOf(const Report& report);
/// Its note says if any were left out.
Table firstRowsOf(const Table& table, std::size_t mostRows);

/// Whether the two are small multiples, or stand side by side on some tab.
bool standTogether(const Report& report, const Panel& one, const Panel& other);

inline constexpr std::size_t mostOnSlide = 6;
/// What a slide shows of a tab unless others are chosen: its main panel, or the few that lead it.
std::vector<Panel> usualSlide(const Section& section);
/// In rows that fill a screen.
std::vector<PanelRow> slideRows(const std::vector<Panel>& panels);

} // namespace fcas
