#include "core/study/Report.h"

#include "core/base/Tr.h"

#include <cmath>

namespace fcas {
namespace {

template <class Ptr>
std::vector<Ptr> collect(const std::vector<Section>& sections, std::vector<Ptr> found)
{
    for (const Section& section : sections) {
        for (const PanelRow& row : section.rows) {
            for (const Panel& shown : row) {
                const Ptr* item = std::get_if<Ptr>(&shown);
                if (item != nullptr && std::ranges::find(found, *item) == found.end())
                    found.push_back(*item);
            }
        }
    }
    return found;
}

} // namespace

FigurePtr panel(Figure figure)
{
    return std::make_shared<const Figure>(std::move(figure));
}

TablePtr panel(Table table)
{
    return std::make_shared<const Table>(std::move(table));
}

QString cardSentence(const Card& card)
{
    const QString text = Tr::tr("%1: %2").arg(card.label, card.value);
    return card.context.isEmpty() ? text : Tr::tr("%1 (%2)").arg(text, card.context);
}

void Report::markFor(std::span<const RecordingPtr> recordings)
{
    if (!recordings.empty() && std::ranges::none_of(recordings, &Recording::synthetic))
        marks = (provisos.join(' ') + ' ' + assumptions).trimmed();
}

std::vector<FigurePtr> Report::figures() const
{
    return collect<FigurePtr>(sections, {});
}

std::vector<TablePtr> Report::tables() const
{
    return collect(sections, summary);
}

QJsonValue jsonNumber(std::optional<double> value)
{
    return value && std::isfinite(*value) ? QJsonValue(*value) : QJsonValue();
}

double toMilliseconds(double seconds)
{
    return std::round(seconds * 1e9) / 1e6;
}

std::vector<PanelRow> inRows(const std::vector<Panel>& panels, std::size_t columns)
{
    std::vector<PanelRow> rows;
    for (const Panel& shown : panels) {
        if (rows.empty() || rows.back().size() == columns)
            rows.emplace_back();
        rows.back().push_back(shown);
    }
    return rows;
}

} // namespace fcas
