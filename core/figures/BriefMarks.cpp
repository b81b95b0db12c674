#include "core/figures/BriefMarks.h"

#include "core/base/Tr.h"

#include <QRegularExpression>

namespace fcas {

QString briefMarksOf(const QString& words)
{
    QStringList marks;
    const auto markIf = [&](const QString& stems, const QString& mark) {
        if (words.contains(QRegularExpression(stems, QRegularExpression::CaseInsensitiveOption)))
            marks << mark;
    };
    //: The stems, parted by |, by which the other sentences say this.
    markIf(Tr::tr("synthetic"), Tr::tr("Synthetic data."));
    //: The stems, parted by |, by which the other sentences say this.
    markIf(Tr::tr("invented|made up"), Tr::tr("Invented values."));
    //: The stems, parted by |, by which the other sentences say this.
    markIf(Tr::tr("unconfirmed|not confirmed|not been confirmed|second-hand"),
           Tr::tr("Unconfirmed rules or sources."));
    return marks.join(' ');
}

} // namespace fcas
