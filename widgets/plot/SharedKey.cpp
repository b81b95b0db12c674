#include "widgets/plot/SharedKey.h"

#include "core/base/Wording.h"
#include "widgets/plot/Frame.h"

#include <QPainter>

namespace fcas {
namespace {

/// An entry of a legend. Those with the same look are drawn alike.
struct Entry {
    QString label;
    std::tuple<std::size_t, Ink, Dash, Symbol> look;

    bool operator==(const Entry&) const = default;
};

/// Calls `visit(label, entry)` for each key of a layer, named or not.
template <class AnyLayer, class Visit>
void forEachKey(AnyLayer& layer, const Visit& visit)
{
    std::visit(
        [&](auto& own) {
            if constexpr (requires { own.classes; }) {
                for (auto& label : own.classes)
                    visit(label, Entry{label, {layer.index(), Ink{}, Dash{}, Symbol{}}});
            } else if constexpr (requires { own.style; }) {
                visit(own.label,
                      Entry{own.label, {layer.index(), own.style.ink, own.style.dash, own.style.symbol}});
            } else {
                visit(own.label, Entry{own.label, {layer.index(), own.ink, Dash{}, Symbol{}}});
            }
        },
        layer);
}

std::vector<Entry> entriesOf(const Figure& figure)
{
    std::vector<Entry> entries;
    for (const Layer& layer : figure.layers)
        forEachKey(layer, [&](const QString&, const Entry& entry) { entries.push_back(entry); });
    return entries;
}

/// Those that all the figures have and, once they share a legend, those whose look and name no other figure
/// puts to another use.
std::vector<Entry> sharedEntries(const std::vector<const Figure*>& figures)
{
    std::vector<std::vector<Entry>> legends;
    for (const Figure* figure : figures) {
        if (figure->legend != LegendPlace::Above)
            return {};
        legends.push_back(entriesOf(*figure));
    }
    std::vector<Entry> shared;
    bool isAnyCommon = false;
    for (const std::vector<Entry>& legend : legends) {
        for (const Entry& entry : legend) {
            const auto hasIt = [&](const std::vector<Entry>& other) {
                return std::ranges::count(other, entry) > 0;
            };
            const auto agrees = [&](const std::vector<Entry>& other) {
                return hasIt(other) || std::ranges::none_of(other, [&](const Entry& each) {
                           return each.look == entry.look || each.label == entry.label;
                       });
            };
            if (entry.label.isEmpty() || hasIt(shared) || !std::ranges::all_of(legends, agrees))
                continue;
            shared.push_back(entry);
            isAnyCommon |= std::ranges::count_if(legends, hasIt) > 1;
        }
    }
    return isAnyCommon ? shared : std::vector<Entry>();
}

KeyedRow keyedTogether(const std::vector<const Figure*>& figures)
{
    if (figures.size() < 2)
        return {};
    const std::vector<Entry> entries = sharedEntries(figures);
    QStringList sentences = sentencesOf(figures.front()->note);
    QString subject = figures.front()->multiple.value_or(Multiple()).subject;
    for (const Figure* figure : figures) {
        sentences.removeIf(
            [own = sentencesOf(figure->note)](const QString& sentence) { return !own.contains(sentence); });
        if (figure->multiple.value_or(Multiple()).subject != subject)
            subject.clear();
    }
    KeyedRow row;
    if (!entries.empty() || !subject.isEmpty())
        row.head = Figure{{}, subject, {}, {}};
    if (!sentences.isEmpty())
        row.foot = Figure{{}, {}, {}, {}, {}, sentences.join(' ')};
    if (!row.head && !row.foot)
        return row;
    std::vector<Entry> unplaced = entries;
    for (const Figure* figure : figures) {
        Figure& wording = row.wordings.emplace_back(*figure);
        wording.title = subject.isEmpty() ? wording.title : wording.multiple->run;
        QStringList own = sentencesOf(wording.note);
        own.removeIf([&](const QString& sentence) { return sentences.contains(sentence); });
        wording.note = own.join(' ');
        for (Layer& layer : wording.layers) {
            Layer key = layer;
            const std::size_t before = unplaced.size();
            forEachKey(key, [&](QString& label, const Entry& entry) {
                label = std::erase(unplaced, entry) > 0 ? label : QString();
            });
            if (unplaced.size() < before)
                row.head->layers.push_back(std::move(key));
            forEachKey(layer, [&](QString& label, const Entry& entry) {
                label = std::ranges::count(entries, entry) > 0 ? QString() : label;
            });
        }
    }
    return row;
}

} // namespace

std::vector<KeyedRow> shareKeys(const std::vector<std::vector<const Figure*>>& rows)
{
    std::vector<const Figure*> all;
    for (const std::vector<const Figure*>& row : rows)
        all.insert(all.end(), row.begin(), row.end());
    std::vector<KeyedRow> keyed(rows.size());
    if (all.empty() ||
        !std::ranges::all_of(all, [](const Figure* figure) { return figure->multiple.has_value(); })) {
        std::ranges::transform(rows, keyed.begin(), keyedTogether);
        return keyed;
    }
    KeyedRow whole = keyedTogether(all);
    keyed.front().head = whole.head;
    keyed.back().foot = whole.foot;
    for (std::size_t row = 0, next = 0; row < rows.size() && !whole.wordings.empty(); ++row) {
        while (keyed[row].wordings.size() < rows[row].size())
            keyed[row].wordings.push_back(std::move(whole.wordings[next++]));
    }
    return keyed;
}

int bandHeight(const std::optional<Figure>& band, const Theme& theme, int width)
{
    constexpr int ample = 10'000;
    return band ? ample - Frame(*band, theme, {0, 0, width, ample}).plotRect().height() : 0;
}

void SharedKeyView::setBand(const std::optional<Figure>& band)
{
    m_band = band;
    setVisible(band.has_value());
    updateGeometry();
    update();
}

int SharedKeyView::heightForWidth(int width) const
{
    return bandHeight(m_band, Theme::forScreen(palette(), font()), width);
}

void SharedKeyView::paintEvent(QPaintEvent*)
{
    const Theme theme = Theme::forScreen(palette(), font());
    QPainter painter(this);
    painter.fillRect(rect(), theme.background);
    if (m_band)
        Frame(*m_band, theme, rect()).paint(painter);
}

} // namespace fcas
