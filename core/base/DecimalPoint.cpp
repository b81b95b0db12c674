#include "core/base/DecimalPoint.h"

#include <clocale>

namespace fcas {

void printNumbersWithPoint()
{
    std::setlocale(LC_NUMERIC, "C");
}

} // namespace fcas
