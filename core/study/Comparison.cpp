#include "core/study/Comparison.h"

#include "core/base/Tr.h"

#include <cmath>
#include <map>

namespace fcas {
namespace {

/// Adds the layers of a pinned figure to another, matching categories by name.
class Overlay {
public:
    Overlay(Figure& figure, const Figure& pinned, const QString& name)
        : m_figure(figure), m_pinned(pinned), m_label(Tr::tr("Pinned: %1").arg(name))
    {
    }

    void operator()(Line line)
    {
        if (m_figure.x.categories != m_pinned.x.categories)
            return;
        line.style.faint = true;
        add(std::move(line));
    }

    void operator()(const Points& points)
    {
        Points moved{{}, {}, {}, points.style};
        moved.style.faint = true;
        for (std::size_t index = 0; index < points.x.size(); ++index) {
            if (const std::optional<double> x = placeOf(points.x[index])) {
                moved.x.push_back(*x);
                moved.y.push_back(points.y[index]);
            }
        }
        add(std::move(moved));
    }

    /// Only the tops, since a second set of bars would hide the first.
    void operator()(const Bars& bars)
    {
        (*this)(Points{{}, bars.x, bars.heights, {Ink::Foreground, Dash::None, Symbol::Diamond}});
    }

    void operator()(const Boxes& boxes)
    {
        Boxes moved{{}, {}, boxes.width / 2, Ink::Grey};
        for (Box box : boxes.boxes) {
            if (const std::optional<double> x = placeOf(box.x)) {
                box.x = *x + boxes.width / 4;
                box.description = Tr::tr("%1: %2").arg(m_label, box.description);
                box.onClick.clear();
                moved.boxes.push_back(box);
            }
        }
        add(std::move(moved));
    }

    void operator()(const HeatMap& pinned)
    {
        for (Layer& layer : m_figure.layers) {
            if (auto* map = std::get_if<HeatMap>(&layer))
                annotate(*map, pinned);
        }
    }

    // Windows, limits and filled regions are the present result's alone.
    void operator()(const Area&) const {}
    void operator()(const Span&) const {}
    void operator()(const Marker&) const {}

    void finish()
    {
        const auto areBoxes = [](const Layer& layer) { return std::holds_alternative<Boxes>(layer); };
        if (std::ranges::any_of(m_added, areBoxes))
            makeRoomBesideBoxes();
        // Above shading and bars, and below the present curves.
        const auto firstCurve = std::ranges::find_if(m_figure.layers, [](const Layer& layer) {
            return std::holds_alternative<Line>(layer) || std::holds_alternative<Points>(layer);
        });
        m_figure.layers.insert(firstCurve, m_added.begin(), m_added.end());
        if (!m_added.empty() && m_pinned.title != m_figure.title)
            m_figure.note =
                (m_figure.note + ' ' + Tr::tr("The pinned figure is “%1”.").arg(m_pinned.title)).trimmed();
        if (m_isAnnotated)
            m_figure.note = (m_figure.note + ' ' + Tr::tr("The pinned values are in brackets.")).trimmed();
    }

private:
    template <class Kind>
    void add(Kind layer)
    {
        layer.label = m_added.empty() ? m_label : QString();
        m_added.emplace_back(std::move(layer));
    }

    std::optional<double> placeOf(double pinnedX) const
    {
        if (m_pinned.x.categories.isEmpty())
            return pinnedX;
        const qsizetype was = std::llround(pinnedX);
        const qsizetype now = m_figure.x.categories == m_pinned.x.categories
                                  ? was
                                  : m_figure.x.categories.indexOf(m_pinned.x.categories.value(was));
        return now < 0 ? std::nullopt : std::optional(pinnedX + static_cast<double>(now - was));
    }

    void annotate(HeatMap& map, const HeatMap& pinned)
    {
        for (std::size_t row = 0; row < map.rows.size(); ++row) {
            const auto pinnedRow = static_cast<std::size_t>(
                m_pinned.y.categories.indexOf(m_figure.y.categories.value(static_cast<qsizetype>(row))));
            for (std::size_t column = 0; pinnedRow < pinned.rows.size() && column < map.rows[row].size();
                 ++column) {
                const auto pinnedColumn = static_cast<std::size_t>(
                    m_pinned.x.categories.indexOf(m_figure.x.categories.value(static_cast<qsizetype>(column))));
                if (pinnedColumn >= pinned.rows[pinnedRow].size())
                    continue;
                map.rows[row][column].text += " (" + pinned.rows[pinnedRow][pinnedColumn].text + ')';
                m_isAnnotated = true;
            }
        }
    }

    void makeRoomBesideBoxes()
    {
        for (Layer& layer : m_figure.layers) {
            if (auto* boxes = std::get_if<Boxes>(&layer)) {
                for (Box& box : boxes->boxes)
                    box.x -= boxes->width / 4;
                boxes->width /= 2;
            }
        }
    }

    Figure& m_figure;
    const Figure& m_pinned;
    QString m_label;
    std::vector<Layer> m_added;
    bool m_isAnnotated = false;
};

Table differences(const Report& report, const Scenario& scenario, const Pinned& pinned)
{
    Table table{"comparison",
                Tr::tr("What differs from the pinned result"),
                {{Tr::tr("Setting")}, {Tr::tr("Pinned: %1").arg(pinned.name)}, {Tr::tr("This result")}}};
    if (report.source != pinned.report->source)
        table.rows.push_back({{Tr::tr("Input"), pinned.report->source, report.source}});
    for (const auto& [before, now] : {std::pair{pinned.scenario.source.import, scenario.source.import},
                                      {pinned.scenario.settings, scenario.settings}}) {
        for (const Setting& setting : now.declared()) {
            if (before.text(setting.key) == now.text(setting.key))
                continue;
            if (setting.appearance.editor == Editor::Document)
                table.rows.push_back({{setting.label, Tr::tr("as pinned"), Tr::tr("changed")}});
            else
                table.rows.push_back({{setting.label, shownValue(setting, before), shownValue(setting, now)}});
        }
    }
    return table;
}

Section sideBySide(const Report& report, const Scenario& scenario, const Pinned& pinned)
{
    Section section{Tr::tr("Comparison"), {{panel(differences(report, scenario, pinned))}}};
    for (const TablePtr& table : report.summary) {
        const auto same = std::ranges::find(pinned.report->summary, table->id, &Table::id);
        if (same == pinned.report->summary.end())
            continue;
        Table earlier = **same;
        earlier.id = "pinned-" + earlier.id;
        earlier.title = Tr::tr("%1 (pinned: %2)").arg(earlier.title, pinned.name);
        for (Row& row : earlier.rows)
            row = {row.cells};
        section.rows.push_back({table});
        section.rows.push_back({panel(std::move(earlier))});
    }
    return section;
}

} // namespace

Figure overlaid(Figure figure, const Figure& pinned, const QString& name)
{
    if (figure.x.label != pinned.x.label || figure.y.label != pinned.y.label ||
        figure.x.categories.isEmpty() != pinned.x.categories.isEmpty())
        return figure;
    // A grid's quantity is named by its title, not by its axes.
    if (!figure.y.categories.isEmpty() && figure.title != pinned.title)
        return figure;
    if (!figure.x.linked && figure.x.range && pinned.x.range)
        figure.x.range = {std::min(figure.x.range->least, pinned.x.range->least),
                          std::max(figure.x.range->most, pinned.x.range->most)};
    Overlay overlay(figure, pinned, name);
    for (const Layer& layer : pinned.layers)
        std::visit(overlay, layer);
    overlay.finish();
    return figure;
}

ReportPtr compared(const ReportPtr& report, const Scenario& scenario, const Pinned& pinned)
{
    if (scenario == pinned.scenario)
        return report;
    Report result = *report;
    const std::vector<FigurePtr> earlier = pinned.report->figures();
    std::map<FigurePtr, FigurePtr> replaced;
    for (const FigurePtr& figure : report->figures()) {
        const auto same = std::ranges::find(earlier, figure->id, &Figure::id);
        // Two recordings share neither a clock nor, perhaps, a nominal frequency.
        const bool isOtherTrace = figure->x.linked && !scenario.source.isSameInput(pinned.scenario.source);
        replaced[figure] =
            same == earlier.end() || isOtherTrace ? figure : panel(overlaid(*figure, **same, pinned.name));
    }
    for (Section& section : result.sections) {
        for (PanelRow& row : section.rows) {
            for (Panel& each : row) {
                if (auto* figure = std::get_if<FigurePtr>(&each);
                    figure != nullptr && replaced.contains(*figure))
                    *figure = replaced[*figure];
            }
        }
    }
    result.sections.push_back(sideBySide(*report, scenario, pinned));
    // Synthetic data must stay labelled wherever it is drawn.
    if (pinned.report->source != report->source)
        result.source += ' ' + Tr::tr("Pinned: %1").arg(pinned.report->source);
    return std::make_shared<const Report>(std::move(result));
}

} // namespace fcas
