#include "core/report/Typography.h"

namespace fcas::page {

Face faceOf(Type type)
{
    switch (type) {
    case Type::Title:
        return {20, 24, 0, 6, true};
    case Type::Byline:
        return {11, 14, 0, 3};
    case Type::Chapter:
        return {13, 16, 16, 4, true, false, true};
    case Type::Heading:
        return {10, 13, 7, 3, true, false, true};
    case Type::Body:
        return {10, 13, 0, 5};
    case Type::Bullet:
    case Type::Entry:
        return {10, 13, 0, 2};
    case Type::Note:
        return {8, 10, 3, 4, false, true};
    case Type::Caption:
        return {9, 11.5, 0, 4, true};
    case Type::TableText:
        break;
    }
    return {8, 10};
}

std::vector<TablePart> partsOf(const Table& table, const Measure& measure)
{
    Face heading = faceOf(Type::TableText);
    heading.isBold = true;
    return fitTable(table, {textWidth, cellPadding,
                            [&](const QString& text) { return measure(text, faceOf(Type::TableText)); },
                            [&](const QString& text) { return measure(text, heading); }});
}

bool keepsWithNext(std::size_t row, std::size_t rows)
{
    return rows <= 12 || row < 2 || row + 3 >= rows;
}

} // namespace fcas::page
