#pragma once

#include <QObject>

#include <functional>

class QLineEdit;
class QPlainTextEdit;

/// Boxes for the user's own words, which report each change as it is typed.
namespace fcas {

using TextTaker = std::function<void(const QString&)>;

QLineEdit* lineBox(const QString& name, const QString& label, const TextTaker& take);
/// Tab leaves it, as it does any other field.
QPlainTextEdit* paragraphBox(const QString& name, const QString& label, int lines, const TextTaker& take);

// These leave a box alone if it has that text already, so that the cursor stays where the user is typing.
void showText(QLineEdit* box, const QString& text);
void showText(QPlainTextEdit* box, const QString& text);

} // namespace fcas
