#include "app/window/Style.h"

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

} // namespace fcas
