#include "widgets/market/ProfileEditor.h"

#include <QMouseEvent>

#include <numeric>

namespace fcas::market {

ProfileEditor::ProfileEditor()
{
    setObjectName("profileEditor");
    setToolTip(tr("Drag a point to move it. Double-click to add a point, or to remove one.\n"
                  "By keyboard: Page Up and Page Down choose a point, the arrows move it, Insert adds and "
                  "Delete removes."));
}

void ProfileEditor::display(const QString& name, const Pairs& profile)
{
    if (name != m_name || profile != m_committed) {
        m_chosen.reset();
        m_hold.reset();
    }
    m_name = name;
    m_committed = profile;
    if (!m_hold)
        m_sketch = ProfileSketch(profile);
    draw();
}

void ProfileEditor::draw()
{
    Figure shown = m_sketch.figure(m_name, m_chosen);
    shown.note = tr("Drag a point. Double-click to add or remove one.");
    setFigure(panel(std::move(shown)), false);
}

void ProfileEditor::commit()
{
    draw();
    if (std::exchange(m_committed, m_sketch.points()) != m_committed)
        emit edited(Pairs(m_committed));
}

std::optional<std::size_t> ProfileEditor::pointAt(QPointF pixel) const
{
    std::optional<std::size_t> nearest;
    double reach = fontMetrics().height() * 0.7;
    for (std::size_t index = 0; const auto& [timeS, output] : m_sketch.points()) {
        // Of points that coincide the last is taken, as it is free to move on.
        if (const double distance = QLineF(pixel, pixelOf(timeS, output)).length(); distance <= reach) {
            reach = distance;
            nearest = index;
        }
        ++index;
    }
    return nearest;
}

Pair ProfileEditor::pairAt(QPointF pixel) const
{
    return {valueAt(pixel).x(), valueAt(pixel).y()};
}

bool ProfileEditor::eventFilter(QObject*, QEvent* event)
{
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    if (mouse == nullptr || !figure())
        return event->type() == QEvent::Wheel;
    const QPointF pixel = mouse->position();
    const std::optional<std::size_t> point = pointAt(pixel);
    if (event->type() == QEvent::MouseMove) {
        plotArea()->setCursor(m_hold || point ? Qt::SizeAllCursor : Qt::ArrowCursor);
        if (m_hold && m_chosen) {
            m_sketch.move(*m_chosen, pairAt(pixel + *m_hold));
            draw();
        }
    } else if (mouse->button() != Qt::LeftButton) {
        return true;
    } else if (event->type() == QEvent::MouseButtonPress) {
        setFocus(Qt::MouseFocusReason);
        if ((m_chosen = point))
            m_hold = pixelOf(m_sketch.points()[*point].first, m_sketch.points()[*point].second) - pixel;
        draw();
    } else {
        if (event->type() == QEvent::MouseButtonDblClick && point)
            m_sketch.remove(*point);
        if (event->type() == QEvent::MouseButtonDblClick)
            m_chosen = point ? std::nullopt : std::optional(m_sketch.add(pairAt(pixel)));
        m_hold.reset();
        commit();
    }
    return true;
}

void ProfileEditor::keyPressEvent(QKeyEvent* event)
{
    const Pairs points = m_sketch.points();
    const std::size_t last = std::max<std::size_t>(points.size(), 1) - 1;
    const std::size_t index = std::min(m_chosen.value_or(last), last);
    const Pair at = points.empty() ? Pair{0, 1} : points[index];
    const auto nudge = [&](double times, double outputs) {
        if (m_chosen = index; !points.empty())
            m_sketch.move(index, {at.first + times * m_sketch.step().first,
                                  at.second + outputs * m_sketch.step().second});
    };
    switch (event->key()) {
    case Qt::Key_PageUp:
        m_chosen = m_chosen && index > 0 ? index - 1 : 0;
        break;
    case Qt::Key_PageDown:
        m_chosen = std::min(index + 1, last);
        break;
    case Qt::Key_Left:
    case Qt::Key_Right:
        nudge(event->key() == Qt::Key_Left ? -1 : 1, 0);
        break;
    case Qt::Key_Down:
    case Qt::Key_Up:
        nudge(0, event->key() == Qt::Key_Down ? -1 : 1);
        break;
    case Qt::Key_Insert:
        m_chosen = m_sketch.add(index < last ? Pair{std::midpoint(at.first, points[index + 1].first),
                                                    std::midpoint(at.second, points[index + 1].second)}
                                             : Pair{at.first + 10 * m_sketch.step().first, at.second});
        break;
    case Qt::Key_Delete:
        if (std::exchange(m_chosen, std::nullopt) && !points.empty())
            m_sketch.remove(index);
        break;
    default:
        event->ignore();
        return;
    }
    commit();
}

} // namespace fcas::market
