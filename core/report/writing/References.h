#pragma once

#include "core/report/Material.h"
#include "core/report/writing/Markup.h"

/// What an author's text can name between braces: a number of some scenario, or one of its figures and tables.
namespace fcas {

struct LiveNumber {
    QString label;
    /// With its unit, as the result shows it.
    QString value;
    /// The heading of its column, if it is the cell of a table.
    QString column = {};
};

/// The answer, the cards, the key figures, and the cells of the table that answers the question. A label names
/// one quantity, so a number never turns into another one when a result changes.
std::vector<LiveNumber> liveNumbersOf(const Report& report);
/// The label that stands for a scenario's own name.
QString nameLabel();

/// "{Its scenario: the label}"
QString referenceTo(const ScenarioResult& result, const QString& label);
QString referenceTo(const ScenarioResult& result, const PanelId& panel);

class References {
public:
    /// The material must outlive it.
    explicit References(const ReportMaterial& material) : m_material(&material) {}

    /// From now on, a reference to the panel reads as `label`.
    void place(const ScenarioResult& result, const PanelId& panel, const TextRun& label);
    std::optional<TextRun> labelOf(const ScenarioResult& result, const PanelId& panel) const;

    /// It adds a sentence to `unknown` for each reference that stands for nothing. In the part of a report on
    /// the scenario `own`, a reference may leave that scenario's name out.
    Resolver resolver(QStringList& unknown, const ScenarioResult* own = nullptr) const;

private:
    struct Placed {
        const ScenarioResult* result;
        PanelId panel;
        TextRun label;
    };

    std::optional<TextRun> findIn(const ScenarioResult& result, const QString& name) const;

    const ReportMaterial* m_material;
    std::vector<Placed> m_placed;
};

} // namespace fcas
