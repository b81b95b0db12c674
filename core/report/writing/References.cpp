#include "core/report/writing/References.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/base/Wording.h"

#include <QRegularExpression>

namespace fcas {
namespace {

QString withoutBraces(QString name)
{
    return name.remove('{').remove('}').simplified();
}

QString foldedName(const QString& name)
{
    return withoutBraces(name).toCaseFolded();
}

QString nameOf(const PanelId& panel)
{
    return (panel.kind == PanelId::Kind::Figure ? "figure " : "table ") + panel.id;
}

/// The signs of a table's footnotes would refer to nothing in a sentence.
QString bareCell(const Table& table, std::size_t row, std::size_t column)
{
    static const QRegularExpression signs("[*†]");
    return table.text(row, column).remove(signs).simplified();
}

void addCells(const Table& table, std::vector<LiveNumber>& numbers)
{
    constexpr std::size_t mostRows = 12;
    QStringList rowNames;
    for (std::size_t row = 0; row < table.rows.size(); ++row)
        rowNames << bareCell(table, row, 0);
    if (table.rows.size() > mostRows || rowNames.removeDuplicates() > 0)
        return;
    for (std::size_t column = 1; column < table.columns.size(); ++column) {
        for (std::size_t row = 0; const QString& name : rowNames) {
            if (const QString value = bareCell(table, row++, column); !value.isEmpty())
                numbers.push_back(
                    {table.columns[column].heading + ", " + name, value, table.columns[column].heading});
        }
    }
}

} // namespace

std::vector<LiveNumber> liveNumbersOf(const Report& report)
{
    std::vector<LiveNumber> numbers{{Tr::tr("Answer"), report.findings.value(0)}};
    for (const Card& card : report.cards)
        numbers.push_back({card.lastingName.isEmpty() ? card.label : card.lastingName, card.value});
    for (const KeyFigure& figure : report.keyFigures) {
        // What it was taken on is part of its name, or a change of view would change the number unseen.
        if (std::isfinite(figure.value))
            numbers.push_back({figure.basis.isEmpty() ? figure.label : figure.label + " (" + figure.basis + ')',
                               figure.text(figure.value, placesOf(figure))});
    }
    if (const TablePtr table = answerTableOf(report))
        addCells(*table, numbers);
    QSet<QString> seen;
    std::erase_if(numbers, [&](const LiveNumber& number) {
        const qsizetype before = seen.size();
        seen << foldedName(number.label);
        return seen.size() == before;
    });
    return numbers;
}

QString nameLabel()
{
    return Tr::tr("Name");
}

QString referenceTo(const ScenarioResult& result, const QString& label)
{
    const SavedScenario& saved = result.saved;
    return '{' + withoutBraces(saved.name.isEmpty() ? saved.scenario.study->title : saved.name) + ": " +
           withoutBraces(label) + '}';
}

QString referenceTo(const ScenarioResult& result, const PanelId& panel)
{
    return referenceTo(result, nameOf(panel));
}

void References::place(const ScenarioResult& result, const PanelId& panel, const TextRun& label)
{
    m_placed.push_back({&result, panel, label});
}

std::optional<TextRun> References::labelOf(const ScenarioResult& result, const PanelId& panel) const
{
    return findIn(result, foldedName(nameOf(panel)));
}

std::optional<TextRun> References::findIn(const ScenarioResult& result, const QString& name) const
{
    for (const Placed& each : m_placed) {
        if (foldedName(nameOf(each.panel)) == name && each.result->saved.scenario == result.saved.scenario)
            return each.label;
    }
    if (name == foldedName(nameLabel()))
        return TextRun{result.heading()};
    if (!result.report)
        return std::nullopt;
    for (const LiveNumber& number : liveNumbersOf(*result.report)) {
        if (foldedName(number.label) == name)
            return TextRun{keepingUnits(number.value)};
    }
    return std::nullopt;
}

Resolver References::resolver(QStringList& unknown, const ScenarioResult* own) const
{
    return [this, &unknown, own](const QString& reference) -> std::optional<TextRun> {
        const QString wanted = foldedName(reference);
        std::vector<TextRun> found;
        for (const ScenarioResult& result : m_material->results) {
            const SavedScenario& saved = result.saved;
            const Study& study = *saved.scenario.study;
            const bool isKept = !saved.name.isEmpty();
            const QStringList names{isKept ? saved.name : study.title, isKept ? result.title() : study.command};
            for (const QString& name : names) {
                const QString start = foldedName(name) + ':';
                if (const auto run = wanted.startsWith(start)
                                         ? findIn(result, wanted.mid(start.size()).trimmed())
                                         : std::nullopt)
                    found.push_back(*run);
            }
        }
        if (const auto run = found.empty() && own != nullptr ? findIn(*own, wanted) : std::nullopt)
            found.push_back(*run);
        if (!found.empty() && std::ranges::count(found, found.front()) == std::ssize(found))
            return found.front();
        const QString shown = '{' + reference + '}';
        unknown << (found.empty()
                        ? Tr::tr(
                              "%1 names no number of these results, and no figure or table that is included.")
                        : Tr::tr("%1 could mean several scenarios. Give them different names."))
                       .arg(shown);
        return std::nullopt;
    };
}

} // namespace fcas
