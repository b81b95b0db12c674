#include "core/study/Workbook.h"

#include "core/base/DecimalPoint.h"
#include "core/base/Files.h"
#include "core/base/Tr.h"
#include "core/base/XmlText.h"

#include <QTemporaryDir>

#include <xlsxwriter.h>

#include <clocale>

namespace fcas {
namespace {

void writeSheet(lxw_workbook* book, const Table& table, const QString& source, int number)
{
    // Names are limited to 31 characters, and must differ.
    const QString name = (QString::number(number) + ' ' + table.id).left(31);
    lxw_worksheet* sheet = workbook_add_worksheet(book, qUtf8Printable(name));
    constexpr std::size_t mostRows = 1'048'570;
    if (sheet == nullptr || table.rows.size() > mostRows)
        throw InputError(
            Tr::tr("The table \"%1\" does not fit into a worksheet. Export it as CSV.").arg(table.title));
    lxw_format* heading = workbook_add_format(book);
    format_set_bold(heading);
    worksheet_freeze_panes(sheet, 1, 0);

    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        const auto sheetColumn = static_cast<lxw_col_t>(column);
        const int decimals = table.columns[column].decimals;
        lxw_format* numbers = workbook_add_format(book);
        format_set_num_format(
            numbers, qUtf8Printable(decimals > 0 ? "#,##0." + QString(decimals, '0') : QString("#,##0")));
        worksheet_write_string(sheet, 0, sheetColumn,
                               qUtf8Printable(allowedInXml(table.columns[column].heading)), heading);
        qsizetype width = table.columns[column].heading.size();
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            const QString text = table.text(row, column);
            width = std::max(width, text.size());
            if (const std::optional<double> value = numberIn(table.rows[row].cells[column]))
                worksheet_write_number(sheet, static_cast<lxw_row_t>(row + 1), sheetColumn, *value, numbers);
            else
                worksheet_write_string(sheet, static_cast<lxw_row_t>(row + 1), sheetColumn,
                                       qUtf8Printable(allowedInXml(text)), nullptr);
        }
        worksheet_set_column(sheet, sheetColumn, sheetColumn, std::min(60.0, static_cast<double>(width) + 2),
                             nullptr);
    }
    auto row = static_cast<lxw_row_t>(table.rows.size() + 2);
    for (const QString& line : {table.title, table.note, source}) {
        if (!line.isEmpty())
            worksheet_write_string(sheet, row++, 0, qUtf8Printable(allowedInXml(line)), nullptr);
    }
}

} // namespace

QByteArray toWorkbook(const std::vector<TablePtr>& tables, const QString& source)
{
    // This version of the library can only write to a named file.
    const QTemporaryDir folder;
    requireTemporaryFolder(folder);
    // A program that links this code may have left a decimal comma in force.
    if (*std::localeconv()->decimal_point != '.')
        printNumbersWithPoint();
    const QString path = folder.filePath("tables.xlsx");
    QByteArray scratch = folder.path().toUtf8();
    lxw_workbook_options options{.tmpdir = scratch.data()};
    std::unique_ptr<lxw_workbook, decltype(&lxw_workbook_free)> book(
        workbook_new_opt(qUtf8Printable(path), &options), lxw_workbook_free);
    for (int number = 1; const TablePtr& table : book ? tables : std::vector<TablePtr>())
        writeSheet(book.get(), *table, source, number++);
    if (!book || workbook_close(book.release()) != LXW_NO_ERROR)
        throw writeFailure(QDir::temp().filePath("tables.xlsx"),
                           Tr::tr("the workbook could not be put together there"));
    return openFile(path)->readAll();
}

} // namespace fcas
