#include "widgets/export/Preview.h"

namespace fcas {

Preview::Preview(QWidget* parent) : QLabel(parent)
{
    setObjectName("preview");
    setAccessibleName(tr("Preview"));
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setAlignment(Qt::AlignCenter);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setBackgroundRole(QPalette::Mid);
    setAutoFillBackground(true);
    connect(&m_runner, &JobRunner::failed, this, [this](const Message& message) { setText(message.text); });
}

void Preview::draw(const std::function<QImage(const Job&)>& picture)
{
    m_runner.submit(picture, [this](const QImage& image) {
        QPixmap shown = QPixmap::fromImage(image);
        shown.setDevicePixelRatio(devicePixelRatioF());
        setPixmap(shown);
    });
}

void Preview::say(const QString& words)
{
    m_runner.cancel();
    setText(words);
}

} // namespace fcas
