#pragma once

#include "core/report/talk/SlideLayout.h"

#include <QWidget>

namespace fcas {

/// Covers its parent with a slide that is only words, as the exported talk has it.
class TextSlideView : public QWidget {
    Q_OBJECT

public:
    explicit TextSlideView(QWidget* parent);

    void display(const talk::SlideContent& slide);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    talk::SlidePage m_page{SlideKind::Text};
};

} // namespace fcas
