#include "app/window/TextSlideView.h"

#include "widgets/export/Lettering.h"
#include "widgets/export/SlideExport.h"

#include <QEvent>
#include <QPainter>

namespace fcas {

TextSlideView::TextSlideView(QWidget* parent) : QWidget(parent)
{
    setObjectName("textSlide");
    parent->installEventFilter(this);
    hide();
}

void TextSlideView::display(const talk::SlideContent& slide)
{
    m_page = talk::layOut(slide, fontMeasure());
    QStringList lines;
    for (const Prose& prose : slide.text)
        lines << prose.text;
    setAccessibleName(slide.title);
    setAccessibleDescription(lines.join('\n'));
    setGeometry(parentWidget()->rect());
    raise();
    show();
    update();
}

bool TextSlideView::eventFilter(QObject*, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        setGeometry(parentWidget()->rect());
    return false;
}

void TextSlideView::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.fillRect(rect(), Qt::white);
    painter.setRenderHint(QPainter::Antialiasing);
    const double scale = std::min(width() / talk::slideWidth, height() / talk::slideHeight);
    painter.translate((width() - scale * talk::slideWidth) / 2, 0);
    painter.scale(scale, scale);
    paintSlide(painter, m_page, 0, false, Job());
}

} // namespace fcas
