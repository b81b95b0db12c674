#include "core/study/TableMarkup.h"

#include <QHash>

namespace fcas {
namespace {

QString markdownText(const QString& text)
{
    QString escaped;
    for (const QChar character : text.simplified()) {
        if (QStringView(u"\\`*_[]<>|&~$#").contains(character))
            escaped += '\\';
        escaped += character;
    }
    return escaped;
}

QString latexText(const QString& text)
{
    // The symbols are those that the studies use and that pdflatex does not know.
    static const QHash<QChar, QString> commands{{u'\\', R"(\textbackslash{})"},
                                                {u'~', R"(\textasciitilde{})"},
                                                {u'^', R"(\textasciicircum{})"},
                                                {u'<', R"(\textless{})"},
                                                {u'>', R"(\textgreater{})"},
                                                {u'|', R"(\textbar{})"},
                                                {u'[', "{[}"},
                                                {u']', "{]}"},
                                                {u'*', "{*}"},
                                                {u'−', "$-$"},
                                                {u'≤', R"($\leq$)"},
                                                {u'≥', R"($\geq$)"},
                                                {u'Δ', R"($\Delta$)"},
                                                {u'σ', R"($\sigma$)"},
                                                {u'τ', R"($\tau$)"}};
    QString escaped;
    for (const QChar character : text.simplified()) {
        if (QStringView(u"&%$#_{}").contains(character))
            escaped += '\\';
        escaped += commands.value(character, character);
    }
    return escaped;
}

QString footnote(const Table& table, const QString& source)
{
    return QStringList{table.note, source}.join(' ').trimmed();
}

} // namespace

QString toMarkdown(const Table& table, const QString& source)
{
    const auto line = [&](const std::function<QString(std::size_t)>& cell) {
        QString text = "|";
        for (std::size_t column = 0; column < table.columns.size(); ++column)
            text += ' ' + cell(column) + " |";
        return text + '\n';
    };
    QString text = "**" + markdownText(table.title) + "**\n\n";
    text += line([&](std::size_t column) { return markdownText(table.columns[column].heading); });
    text += line([&](std::size_t column) { return table.isNumeric(column) ? "---:" : ":---"; });
    for (std::size_t row = 0; row < table.rows.size(); ++row)
        text += line([&](std::size_t column) { return markdownText(table.text(row, column)); });
    return text + '\n' + markdownText(footnote(table, source)) + '\n';
}

QString toLatex(const Table& table, const QString& source)
{
    QString alignment;
    QStringList headings;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        alignment += table.isNumeric(column) ? 'r' : 'l';
        headings << latexText(table.columns[column].heading);
    }
    QString text = "% Needs \\usepackage{booktabs}\n\\begin{table}\n\\centering\n\\caption{" +
                   latexText(table.title) + "}\n\\begin{tabular}{" + alignment + "}\n\\toprule\n" +
                   headings.join(" & ") + " \\\\\n\\midrule\n";
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        QStringList cells;
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            QString cell = latexText(table.text(row, column));
            cells << (numberIn(table.rows[row].cells[column]) ? cell.replace('-', "$-$") : cell);
        }
        text += cells.join(" & ") + " \\\\\n";
    }
    return text + "\\bottomrule\n\\end{tabular}\n\n{\\footnotesize " + latexText(footnote(table, source)) +
           "}\n\\end{table}\n";
}

} // namespace fcas
