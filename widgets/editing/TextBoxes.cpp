#include "widgets/editing/TextBoxes.h"

#include <QLineEdit>
#include <QPlainTextEdit>

namespace fcas {

QLineEdit* lineBox(const QString& name, const QString& label, const TextTaker& take)
{
    auto* box = new QLineEdit;
    box->setObjectName(name);
    box->setAccessibleName(label);
    if (take)
        QObject::connect(box, &QLineEdit::textEdited, box, take);
    return box;
}

QPlainTextEdit* paragraphBox(const QString& name, const QString& label, int lines, const TextTaker& take)
{
    auto* box = new QPlainTextEdit;
    box->setObjectName(name);
    box->setAccessibleName(label);
    box->setTabChangesFocus(true);
    box->setFixedHeight(lines * box->fontMetrics().lineSpacing() + 12);
    QObject::connect(box, &QPlainTextEdit::textChanged, box, [box, take] { take(box->toPlainText()); });
    return box;
}

void showText(QLineEdit* box, const QString& text)
{
    if (box->text() == text)
        return;
    box->setText(text);
    box->setCursorPosition(0);
}

void showText(QPlainTextEdit* box, const QString& text)
{
    const QSignalBlocker quiet(box);
    if (box->toPlainText() != text)
        box->setPlainText(text);
}

} // namespace fcas
