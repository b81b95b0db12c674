#include "core/base/Wording.h"

#include <QRegularExpression>

namespace fcas {

QString keepingUnits(QString text)
{
    static const QRegularExpression gap(R"((?<=\d) (?=(ms|s|m?Hz|[kM]W[sh]?)\b))");
    return text.replace(gap, QChar(QChar::Nbsp));
}

QStringList sentencesOf(const QString& text)
{
    static const QRegularExpression gap(R"((?<=\.)\s+(?=\P{Ll}))");
    return text.split(gap, Qt::SkipEmptyParts);
}

} // namespace fcas
