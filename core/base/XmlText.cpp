#include "core/base/XmlText.h"

namespace fcas {

QString allowedInXml(const QString& text)
{
    QString allowed;
    allowed.reserve(text.size());
    for (qsizetype index = 0; index < text.size(); ++index) {
        const QChar each = text[index];
        if (each.isHighSurrogate() && index + 1 < text.size() && text[index + 1].isLowSurrogate())
            allowed.append(each).append(text[++index]);
        else if (each == '\n' || each == '\t' ||
                 (each >= ' ' && !each.isSurrogate() && each.unicode() < 0xfffe))
            allowed.append(each);
    }
    return allowed;
}

} // namespace fcas
