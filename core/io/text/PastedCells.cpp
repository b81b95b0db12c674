#include "core/io/text/PastedCells.h"

#include "core/io/text/Cells.h"

#include <QRegularExpression>

namespace fcas::text {
namespace {

/// What a spreadsheet would take for a formula. A leading apostrophe keeps it text.
const QRegularExpression formulaStart("^'*[-=+@]");

} // namespace

std::vector<PastedRow> pastedRows(const QString& pastedText)
{
    std::vector<PastedRow> rows;
    Cells cells;
    for (qsizetype number = 0;
         const QByteArray& line : pastedText.toUtf8().replace("\r\n", "\n").replace('\r', '\n').split('\n')) {
        ++number;
        if (line.trimmed().isEmpty())
            continue;
        split({std::string_view(line.constData(), static_cast<std::size_t>(line.size())), number,
               line.contains('"')},
              Delimiter::Tab, cells);
        rows.push_back({number, {}});
        std::ranges::transform(cells, std::back_inserter(rows.back().cells), cellText);
    }
    return rows;
}

QString foldedHeading(const QString& heading)
{
    static const QRegularExpression marks(R"([^\p{L}\d])");
    return heading.toLower().remove(marks);
}

QString guardedCell(QString words)
{
    if (words.contains(formulaStart))
        words.prepend('\'');
    return words.contains('"') ? '"' + words.replace('"', "\"\"") + '"' : words;
}

QString unguardedCell(const QString& cell)
{
    return cell.startsWith('\'') && cell.contains(formulaStart) ? cell.mid(1) : cell;
}

} // namespace fcas::text
