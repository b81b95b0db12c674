#include "widgets/report/SlideTable.h"

#include "widgets/plot/Theme.h"

#include <QPainter>

namespace fcas {
namespace {

constexpr double margin = 8;
constexpr double padding = 5;
constexpr int smallestPixels = 12;
/// More than any screen holds.
constexpr std::size_t mostRows = 80;

double rowHeight(const std::vector<QStringList>& cells, const QFont& font)
{
    return static_cast<double>(std::ranges::max(cells, {}, &QStringList::size).size()) *
               QFontMetricsF(font).height() +
           padding;
}

} // namespace

SlideTable::SlideTable(QWidget* parent) : QWidget(parent)
{
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
}

void SlideTable::setTable(TablePtr table)
{
    m_table = std::move(table);
    setAccessibleName(m_table->title);
    update();
}

SlideTable::Fit SlideTable::setIn(int pixels, QSize room) const
{
    Fit made{font(), font(), {}};
    made.font.setPixelSize(pixels);
    made.bold.setPixelSize(pixels);
    made.bold.setBold(true);
    const TextWidth plain = [metrics = QFontMetricsF(made.font)](const QString& text) {
        return metrics.horizontalAdvance(text);
    };
    const TextWidth bold = [metrics = QFontMetricsF(made.bold)](const QString& text) {
        return metrics.horizontalAdvance(text);
    };
    const double width = std::max(100.0, room.width() - 2 * margin);
    const auto first = m_table->rows.begin();
    const Table head{{},
                     {},
                     m_table->columns,
                     {first, first + static_cast<std::ptrdiff_t>(std::min(m_table->rows.size(), mostRows))}};
    const std::vector<TablePart> parts = fitTable(head, {width, padding, plain, bold});
    made.part = parts.front();
    made.title = wrapLines(m_table->title, width, bold);
    const Table& table = made.part.table;
    for (std::size_t row = 0; row <= table.rows.size(); ++row) {
        std::vector<QStringList>& cells = made.rows.emplace_back();
        for (std::size_t column = 0; column < table.columns.size(); ++column)
            cells.push_back(wrapLines(row == 0 ? table.columns[column].heading : table.text(row - 1, column),
                                      made.part.widths[column] - made.part.indents[column] - 2 * padding,
                                      row == 0 ? bold : plain));
    }
    for (;; made.rows.pop_back()) {
        QStringList notes{m_table->note};
        if (made.rows.size() <= m_table->rows.size())
            notes << tr("The first %1 of %2 rows.").arg(made.rows.size() - 1).arg(m_table->rows.size());
        if (parts.size() > 1)
            notes << tr("Further columns do not fit.");
        made.isWhole = notes.size() == 1;
        made.note = notes.join("").isEmpty() ? QStringList() : wrapLines(notes.join(' '), width, plain);
        made.height = 2 * margin + static_cast<double>(made.title.size() + made.note.size()) *
                                       QFontMetricsF(made.font).height();
        for (const std::vector<QStringList>& cells : made.rows)
            made.height += rowHeight(cells, made.font);
        if (made.height <= room.height() || made.rows.size() <= 2)
            return made;
    }
}

SlideTable::Fit SlideTable::bestFor(QSize room) const
{
    for (int pixels = QFontInfo(font()).pixelSize();; --pixels) {
        if (Fit made = setIn(pixels, room); made.isWhole || pixels <= smallestPixels)
            return made;
    }
}

int SlideTable::fullHeight(int width) const
{
    return static_cast<int>(bestFor({width, QWIDGETSIZE_MAX}).height) + 1;
}

void SlideTable::paintEvent(QPaintEvent*)
{
    const Theme theme = Theme::forScreen(palette(), font());
    const Fit made = bestFor(size());
    const double line = QFontMetricsF(made.font).height();
    QPainter painter(this);
    painter.fillRect(rect(), theme.background);
    double top = margin / 2;
    const auto write = [&](const QStringList& lines, double left, double width, Qt::Alignment side) {
        for (double y = top + padding / 2; const QString& text : lines)
            painter.drawText(QRectF(left, std::exchange(y, y + line), width, line),
                             Qt::TextDontClip | static_cast<int>(side), text);
    };
    painter.setPen(theme.colour(Ink::Foreground));
    painter.setFont(made.bold);
    write(made.title, margin, width(), Qt::AlignLeft);
    top += line * static_cast<double>(made.title.size()) + padding;
    for (const std::vector<QStringList>& cells : made.rows) {
        double left = margin;
        for (std::size_t column = 0; column < cells.size(); left += made.part.widths[column++])
            write(cells[column], left + made.part.indents[column] + padding,
                  made.part.widths[column] - made.part.indents[column] - 2 * padding,
                  made.part.table.isNumeric(column) ? Qt::AlignRight : Qt::AlignLeft);
        top += rowHeight(cells, made.font);
        painter.fillRect(QRectF(margin, top, left - margin, 1),
                         theme.tint(Ink::Foreground, &cells == made.rows.data() ? 0.7 : 0.15));
        painter.setFont(made.font);
    }
    painter.setPen(theme.tint(Ink::Foreground, 0.72));
    write(made.note, margin, width(), Qt::AlignLeft);
}

} // namespace fcas
