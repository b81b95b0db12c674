#include "core/study/TableMarkup.h"

#include "core/base/Tr.h"
#include "core/study/TableFit.h"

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

/// In points, and no less than Computer Modern takes.
double latexWidth(const QString& text, double sizePt)
{
    double ems = 0;
    for (const QChar character : text) {
        ems += QStringView(u"ilj.,;:'!|[]").contains(character) ? 0.31
               : QStringView(u" ftrsI()").contains(character)   ? 0.42
               : character.isDigit()                            ? 0.52
               : QStringView(u"mwMW%@").contains(character)     ? 1.05
               : character.isLower()                            ? 0.58
                                                                : 0.82;
    }
    return ems * sizePt;
}

constexpr double latexRoomPt = 455;

/// Lets a word break anywhere if it could not otherwise fit.
QString breakable(const QString& text, double widthPt, double sizePt)
{
    QStringList words = text.simplified().split(' ');
    for (QString& word : words) {
        QStringList pieces =
            wrapLines(word, widthPt, [&](const QString& piece) { return latexWidth(piece, sizePt); });
        std::ranges::transform(pieces, pieces.begin(), latexText);
        word = pieces.join("\\allowbreak{}");
    }
    return words.join(' ');
}

/// The rule above the headings, the headings, and the rule below; and then the rows.
std::pair<QString, QString>
latexRows(const Table& table, const std::function<QString(const QString&, std::size_t)>& words, bool staysWhole)
{
    QStringList headings;
    for (std::size_t column = 0; column < table.columns.size(); ++column)
        headings << words(table.columns[column].heading, column);
    QString rows;
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        QStringList cells;
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            QString cell = words(table.text(row, column), column);
            cells << (numberIn(table.rows[row].cells[column]) ? cell.replace('-', "$-$") : cell);
        }
        rows += cells.join(" & ") + (staysWhole ? " \\\\*\n" : " \\\\\n");
    }
    return {"\\toprule\n" + headings.join(" & ") + " \\\\\n\\midrule\n", rows};
}

/// At any usual size of type, on one page and without wrapping.
bool fitsAsItIs(const Table& table)
{
    double widthPt = 0;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        double widest = latexWidth(table.columns[column].heading, 12);
        for (std::size_t row = 0; row < table.rows.size(); ++row)
            widest = std::max(widest, latexWidth(table.text(row, column), 12));
        widthPt += widest + 12;
    }
    return widthPt <= latexRoomPt && table.rows.size() <= 30;
}

QString longTable(const Table& table, const QString& caption, const QString& note)
{
    constexpr double sizePt = 9;
    constexpr double paddingPt = 3;
    const auto width = [](const QString& text) { return latexWidth(text, sizePt); };
    QString text =
        "% Needs \\usepackage{booktabs,longtable,tabularx}\n\\begingroup\n\\sloppy\\fontsize{9}{11}\\selectfont"
        "\\setlength{\\tabcolsep}{3pt}\\setlength{\\LTcapwidth}{\\linewidth}\\setlength{\\LTpost}{4pt}\n";
    for (bool isFirst = true; const TablePart& part : fitTable(table, {latexRoomPt, paddingPt, width, width})) {
        // Every longtable counts as a table, even one that only carries on the last.
        text += isFirst ? "\\begin{longtable}{" : "\\addtocounter{table}{-1}\n\\begin{longtable}{";
        for (std::size_t column = 0; column < part.widths.size(); ++column)
            text += QString("\n  >{\\ragged%1\\arraybackslash%3}p{\\dimexpr %2\\linewidth-2\\tabcolsep\\relax}")
                        .arg(part.table.isNumeric(column) ? "left" : "right",
                             QString::number(std::floor(1e4 * part.widths[column] / latexRoomPt) / 1e4, 'f', 4),
                             part.indents[column] > 0 ? QString("\\leftskip=%1pt").arg(part.indents[column])
                                                      : QString());
        const auto [head, rows] = latexRows(
            part.table,
            [&](const QString& words, std::size_t column) {
                return breakable(words, part.widths[column] - part.indents[column] - 2 * paddingPt, sizePt);
            },
            table.rows.size() <= 6);
        text += "}\n" +
                (std::exchange(isFirst, false) ? caption
                                               : "\\caption[]{" + latexText(Tr::tr("Further columns")) + '}') +
                " \\\\\n" + head + "\\endfirsthead\n" + head + "\\endhead\n\\bottomrule\n\\endfoot\n" + rows +
                "\\end{longtable}\n";
    }
    return text + "{\\raggedright\\noindent " + note + "\\par}\n\\endgroup\n";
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
    const QString caption = "\\caption{" + breakable(table.title, latexRoomPt / 2, 12) + '}';
    const QString note = breakable(footnote(table, source), latexRoomPt / 2, 12);
    if (!fitsAsItIs(table))
        return longTable(table, caption, note);
    QString alignment;
    for (std::size_t column = 0; column < table.columns.size(); ++column)
        alignment += table.isNumeric(column) ? 'r' : 'l';
    const auto [head, rows] =
        latexRows(table, [](const QString& words, std::size_t) { return latexText(words); }, false);
    return "% Needs \\usepackage{booktabs}\n\\begin{table}\n\\centering\\sloppy\n" + caption +
           "\n\\begin{tabular}{" + alignment + "}\n" + head + rows +
           "\\bottomrule\n\\end{tabular}\n\n\\smallskip\n{\\footnotesize " + note + "}\n\\end{table}\n";
}

} // namespace fcas
