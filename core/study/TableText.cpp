#include "core/study/TableText.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

namespace fcas {
namespace {

/// A spreadsheet runs text that begins like a formula, unless an apostrophe comes first.
QString inert(const QString& text)
{
    const QString line = text.simplified();
    return !line.isEmpty() && QString("=+-@").contains(line.front()) ? '\'' + line : line;
}

/// The headings and then each row, with `number` and `words` writing the two kinds of cell.
template <class Number, class Words>
std::vector<QStringList> written(const Table& table, const Number& number, const Words& words)
{
    std::vector<QStringList> lines(table.rows.size() + 1);
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        lines.front() << words(table.columns[column].heading);
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            const std::optional<double> value = numberIn(table.rows[row].cells[column]);
            lines[row + 1] << (value ? number(*value, row, column) : words(table.text(row, column)));
        }
    }
    return lines;
}

template <class Words>
std::vector<QStringList> asShown(const Table& table, const Words& words)
{
    return written(
        table, [&](double, std::size_t row, std::size_t column) { return table.text(row, column); }, words);
}

} // namespace

QString csvText(const QString& text)
{
    QString field = inert(text);
    const bool needsQuotes = field.contains(',') || field.contains('"') || field.contains(';');
    return needsQuotes ? '"' + field.replace('"', "\"\"") + '"' : field;
}

QByteArray markedForExcel(QByteArray utf8)
{
    if (std::ranges::any_of(std::as_const(utf8),
                            [](char byte) { return static_cast<unsigned char>(byte) > 127; }))
        utf8.prepend("\xEF\xBB\xBF");
    return utf8;
}

QString safeForTerminal(QString text)
{
    for (QChar& character : text) {
        if (character.category() == QChar::Other_Control && character != '\n')
            character = ' ';
    }
    return text;
}

QString toPlainText(const Table& table)
{
    std::vector<QStringList> lines = asShown(table, [](const QString& text) { return text.simplified(); });
    for (qsizetype column = 0; column < std::ssize(table.columns); ++column) {
        qsizetype width = 0;
        for (const QStringList& line : lines)
            width = std::max(width, line[column].size());
        const bool isNumeric = table.isNumeric(static_cast<std::size_t>(column));
        for (QStringList& line : lines)
            line[column] = isNumeric ? line[column].rightJustified(width) : line[column].leftJustified(width);
    }
    QString text = table.title + '\n';
    for (const QStringList& line : lines) {
        text += "  " + line.join("  ");
        while (text.endsWith(' '))
            text.chop(1);
        text += '\n';
    }
    return table.note.isEmpty() ? text : text + "  " + table.note + '\n';
}

QByteArray toCsv(const Table& table, const QString& source)
{
    const auto number = [](double value, std::size_t, std::size_t) {
        return QString::number(value + 0.0, 'g', 12);
    };
    QString text;
    for (const QStringList& line : written(table, number, csvText))
        text += line.join(',') + ',' + csvText(text.isEmpty() ? Tr::tr("Source") : source) + '\n';
    return markedForExcel(text.toUtf8());
}

QString toTabSeparated(const Table& table, const QString& source)
{
    const auto number = [&](double, std::size_t row, std::size_t column) {
        return table.text(row, column).remove(format::thousandsMark());
    };
    const auto words = [](const QString& text) {
        return text.startsWith('"') ? '\'' + text.simplified() : inert(text);
    };
    QString text;
    for (const QStringList& line : written(table, number, words))
        text += line.join('\t') + '\n';
    return source.isEmpty() ? text : text + words(source) + '\n';
}

QString toHtml(const Table& table, const QString& source)
{
    const auto words = [](const QString& text) { return text.toHtmlEscaped(); };
    QString html = R"(<table border="1" cellspacing="0" cellpadding="3" style="border-collapse:collapse">)";
    const std::vector<QStringList> lines = asShown(table, words);
    std::vector<bool> numeric;
    for (std::size_t column = 0; column < table.columns.size(); ++column)
        numeric.push_back(table.isNumeric(column));
    for (std::size_t line = 0; line < lines.size(); ++line) {
        html += line == 0 ? "<thead><tr>" : "<tr>";
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            // Excel's own style for "this is text", which keeps a name such as =A1 from being run.
            const bool isNumber = line > 0 && numberIn(table.rows[line - 1].cells[column]);
            html += QString(R"(<%1 align="%2"%3>%4</%1>)")
                        .arg(line == 0 ? "th" : "td", numeric[column] ? "right" : "left",
                             isNumber ? "" : R"( style="mso-number-format:'\@'")",
                             lines[line][static_cast<qsizetype>(column)]);
        }
        html += line == 0 ? "</tr></thead>" : "</tr>";
    }
    const QString note = QStringList{table.note, source}.join(' ').trimmed();
    return html + "</table>" +
           (note.isEmpty() ? QString() : R"(<p style="mso-number-format:'\@'">)" + words(note) + "</p>");
}

} // namespace fcas
