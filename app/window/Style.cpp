#include "app/window/Style.h"

#include "widgets/base/Look.h"

#include <QPainter>
#include <QStyleOption>

namespace fcas {

void WorkbenchStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                                   const QWidget* widget) const
{
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    // Fusion's outline is a darker shade of the window's colour.
    if (element != PE_IndicatorCheckBox || option->palette.color(QPalette::Base).lightness() >= 128)
        return;
    QColor outline = option->palette.color(QPalette::Text);
    outline.setAlpha(190);
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(outline);
    painter->setBrush(Qt::NoBrush);
    painter->drawRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5));
    painter->restore();
}

void WorkbenchStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                                 const QWidget* widget) const
{
    const QRect& rect = option->rect;
    const QPalette& palette = option->palette;
    const auto* tab = qstyleoption_cast<const QStyleOptionTab*>(option);
    if (element == CE_TabBarTabShape) {
        if ((option->state & (State_Selected | State_MouseOver)) != 0)
            painter->fillRect(rect.left() + 6, rect.bottom() - 2, rect.width() - 12, 3,
                              option->state.testFlag(State_Selected) ? palette.color(QPalette::Link)
                                                                     : outlineColour(palette));
    } else if (element == CE_TabBarTabLabel && tab != nullptr) {
        QStyleOptionTab coloured = *tab;
        coloured.palette.setColor(
            QPalette::WindowText,
            palette.color(option->state.testFlag(State_Selected) ? QPalette::Link : QPalette::WindowText));
        QProxyStyle::drawControl(element, &coloured, painter, widget);
    } else if (element == CE_ToolBar) {
        painter->fillRect(rect, palette.color(QPalette::Window));
        painter->fillRect(rect.left(), rect.bottom(), rect.width(), 1, outlineColour(palette));
    } else if (element == CE_Splitter) {
        painter->fillRect(rect.width() < rect.height() ? QRect(rect.right(), rect.top(), 1, rect.height())
                                                       : QRect(rect.left(), rect.center().y(), rect.width(), 1),
                          outlineColour(palette));
    } else {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

} // namespace fcas
