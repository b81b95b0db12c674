#include "core/study/KeyFigure.h"

#include "core/base/Format.h"

namespace fcas {

QString KeyFigure::heading() const
{
    return unit.isEmpty() ? label : QString("%1 (%2)").arg(label, unit);
}

QString KeyFigure::text(double amount, int decimals) const
{
    if (unit.startsWith('$'))
        return format::dollars(amount, decimals == 1 ? 2 : decimals) + unit.mid(1);
    return format::grouped(amount, decimals) + (unit.isEmpty() || unit == "%" ? "" : " ") + unit;
}

} // namespace fcas
