#include "widgets/report/PlainText.h"

namespace fcas {

QString plainToolTip(const QString& text)
{
    constexpr int longestUnwrapped = 60;
    const bool wraps = std::ranges::any_of(text.split('\n'),
                                           [](const QString& line) { return line.size() > longestUnwrapped; });
    return text.isEmpty() ? text
                          : QString("<p style='white-space:%1'>%2</p>")
                                .arg(wraps ? "pre-wrap" : "pre", text.toHtmlEscaped());
}

QLabel* plainLabel(QWidget* parent)
{
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // Otherwise one long path, which cannot wrap, would widen the whole window.
    label->setMinimumWidth(40);
    return label;
}

QString withoutMnemonics(QString text)
{
    return text.replace('&', "&&");
}

} // namespace fcas
