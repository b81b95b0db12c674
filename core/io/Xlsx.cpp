#include "core/io/Xlsx.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/workbook/Sheet.h"

namespace fcas {
namespace {

workbook::Sheet chosenSheet(Archive& archive, const workbook::Book& book, Reading& reading)
{
    if (!reading.options.sheet.isEmpty())
        return readSheet(archive, book, reading.chooseSheet(book.sheetNames), reading);

    // The longest sheet, since a workbook often starts with a cover or notes.
    workbook::Sheet longest;
    QString chosen = book.sheetNames.front();
    int filledSheets = 0;
    for (qsizetype index = 0; index < book.sheetNames.size(); ++index) {
        if (book.hiddenSheets.contains(book.sheetNames[index]))
            continue;
        workbook::Sheet sheet = readSheet(archive, book, index, reading);
        filledSheets += sheet.filledRows > 0 ? 1 : 0;
        if (sheet.filledRows > longest.filledRows) {
            longest = std::move(sheet);
            chosen = book.sheetNames[index];
        }
    }
    QStringList visible = book.sheetNames;
    visible.removeIf([&](const QString& name) { return book.hiddenSheets.contains(name); });
    reading.guess("sheet", chosen, visible);
    if (!book.hiddenSheets.isEmpty())
        reading.warn(Tr::tr("Hidden sheets were passed over: %1.").arg(format::list(book.hiddenSheets, 8)),
                     "sheet");
    if (filledSheets > 1)
        reading.warn(Tr::tr("Of the sheets %1, the longest, %2, was read.")
                         .arg(format::list(visible, 8), format::quoted(chosen)),
                     "sheet");
    return longest;
}

} // namespace

bool isWorkbook(const Archive& archive)
{
    const QStringList& names = archive.names();
    const auto isOfOtherProgram = [](const QString& name) {
        return name.startsWith("word/") || name.startsWith("ppt/") || name.endsWith("workbook.bin");
    };
    return names.contains("xl/workbook.xml", Qt::CaseInsensitive) ||
           (names.contains("_rels/.rels") && std::ranges::none_of(names, isOfOtherProgram));
}

QByteArray sheetAsText(Archive& archive, Reading& reading)
{
    return chosenSheet(archive, workbook::readBook(archive, reading), reading).calculated(reading);
}

QByteArray settingsSheetAsText(Archive& archive, Reading& reading)
{
    workbook::Book book = workbook::readBook(archive, reading);
    book.spellsPercentages = true;
    const workbook::Sheet sheet = chosenSheet(archive, book, reading);
    for (const auto& [column, found] : sheet.formulas) {
        if (found.lackingValues > 0)
            throw reading.error(Tr::tr("the formula in cell %1 has no value. Open the workbook in Excel or "
                                       "LibreOffice and save it, so that it is calculated.")
                                    .arg(found.firstCell),
                                found.firstRow);
    }
    return sheet.text;
}

void forEachSheet(Archive& archive, Reading& reading, const std::function<void(QByteArray)>& visit)
{
    const workbook::Book book = workbook::readBook(archive, reading);
    for (qsizetype index = 0; index < book.sheetNames.size(); ++index) {
        if (book.hiddenSheets.contains(book.sheetNames[index]))
            continue;
        if (const workbook::Sheet sheet = readSheet(archive, book, index, reading); sheet.filledRows > 0)
            visit(sheet.calculated(reading));
    }
}

} // namespace fcas
