#include "widgets/plot/SharedKey.h"

#include "widgets/plot/Frame.h"

#include <QPainter>

namespace fcas {
namespace {

/// Calls `visit(label, look)` for each entry of the legend. Entries with the same look are drawn alike.
template <class AnyFigure, class Visit>
void forEachKey(AnyFigure& figure, const Visit& visit)
{
    for (auto& layer : figure.layers) {
        std::visit(
            [&](auto& own) {
                if constexpr (requires { own.classes; }) {
                    for (auto& label : own.classes)
                        visit(label, 0);
                } else if constexpr (requires { own.style; }) {
                    visit(own.label, 100 * static_cast<int>(own.style.dash) + static_cast<int>(own.style.ink));
                } else {
                    visit(own.label, static_cast<int>(own.ink));
                }
            },
            layer);
    }
}

QString entryOf(const QString& label, int look)
{
    return QString::number(look) + ' ' + label;
}

} // namespace

std::optional<SharedKey> SharedKey::of(const std::vector<const Figure*>& figures)
{
    if (figures.size() < 2 ||
        !std::ranges::all_of(figures, [](const Figure* figure) { return figure->multiple.has_value(); }))
        return std::nullopt;
    SharedKey key;
    key.m_shared = *figures.front();
    key.m_shared.title = key.m_shared.multiple->subject;
    for (const Figure* figure : figures) {
        QStringList own;
        forEachKey(*figure, [&](const QString& label, int look) { own << entryOf(label, look); });
        if (figure == figures.front())
            key.m_labels = own;
        key.m_labels.removeIf([&](const QString& entry) { return !own.contains(entry); });
        if (figure->multiple->subject != key.m_shared.title)
            key.m_shared.title.clear();
        if (figure->note != key.m_shared.note)
            key.m_shared.note.clear();
    }
    forEachKey(key.m_shared, [&](QString& label, int look) {
        label = key.m_labels.contains(entryOf(label, look)) ? label : QString();
    });
    return key;
}

Figure SharedKey::remainderOf(Figure figure) const
{
    if (!m_shared.title.isEmpty())
        figure.title = figure.multiple->run;
    if (!m_shared.note.isEmpty())
        figure.note.clear();
    forEachKey(figure, [&](QString& label, int look) {
        label = m_labels.contains(entryOf(label, look)) ? QString() : label;
    });
    return figure;
}

int SharedKey::height(const Theme& theme, int width) const
{
    constexpr int ample = 10'000;
    return ample - Frame(m_shared, theme, {0, 0, width, ample}).plotRect().height() + 2;
}

void SharedKey::paint(QPainter& painter, const Theme& theme, int width) const
{
    Frame(m_shared, theme, {0, 0, width, height(theme, width)}).paint(painter);
}

void SharedKeyView::setKey(const std::optional<SharedKey>& key)
{
    m_key = key;
    setVisible(key.has_value());
    updateGeometry();
    update();
}

int SharedKeyView::heightForWidth(int width) const
{
    return m_key ? m_key->height(Theme::forScreen(palette(), font()), width) : 0;
}

void SharedKeyView::paintEvent(QPaintEvent*)
{
    const Theme theme = Theme::forScreen(palette(), font());
    QPainter painter(this);
    painter.fillRect(rect(), theme.background);
    if (m_key)
        m_key->paint(painter, theme, width());
}

} // namespace fcas
