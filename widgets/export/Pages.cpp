#include "widgets/export/Pages.h"

#include "core/base/Tr.h"
#include "widgets/plot/Frame.h"

#include <QPdfWriter>

#include <numeric>
#include <qcustomplot.h>

namespace fcas {
namespace {

constexpr double unitsPerMm = 96 / 25.4;
constexpr QRectF body(25 * unitsPerMm, 20 * unitsPerMm, 160 * unitsPerMm, 255 * unitsPerMm);
constexpr double cellPadding = 4;
constexpr int cellFlags = Qt::TextWordWrap;

} // namespace

Pages::Pages(const QString& title, QString footer, const QString& metadata)
    : m_theme(Theme::forPrint(9.75, false)), m_footer(std::move(footer)), m_top(body.top())
{
    m_buffer.open(QIODevice::WriteOnly);
    m_writer = std::make_unique<QPdfWriter>(&m_buffer);
    m_writer->setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {}});
    m_writer->setResolution(96);
    describePdf(*m_writer, title, metadata);
    m_painter = std::make_unique<QCPPainter>(m_writer.get());
    drawFooter();
}

Pages::~Pages() = default;

QFont Pages::fontOf(Text kind) const
{
    QFont font = m_theme.font;
    font.setBold(kind < Text::Body);
    const std::array pixels{26, 20, 15, 13, 13, 13, 10};
    font.setPixelSize(pixels.at(static_cast<std::size_t>(kind)));
    return font;
}

void Pages::drawFooter()
{
    const QRectF foot(body.left(), body.bottom() + 22, body.width(), 16);
    m_painter->setFont(fontOf(Text::Note));
    m_painter->setPen(m_theme.colour(Ink::Grey));
    m_painter->drawText(
        foot, Qt::AlignLeft,
        QFontMetricsF(fontOf(Text::Note)).elidedText(m_footer, Qt::ElideMiddle, foot.width() - 70));
    m_painter->drawText(foot, Qt::AlignRight, Tr::tr("Page %1").arg(m_page));
}

void Pages::startPage()
{
    m_writer->newPage();
    ++m_page;
    m_top = body.top();
    drawFooter();
}

void Pages::makeRoom(double height)
{
    if (m_top > body.top() && m_top + height > body.bottom())
        startPage();
}

void Pages::add(Text kind, const QString& text)
{
    const double indent = kind == Text::Bullet ? 14 : 0;
    const double height = wrappedHeight(text, fontOf(kind), body.width() - indent);
    if (kind <= Text::Heading && m_top > body.top())
        m_top += 10;
    // A heading is never left alone at the foot of a page.
    makeRoom(kind <= Text::Heading ? height + 90 : height);
    const QColor ink = m_theme.tint(Ink::Foreground, kind == Text::Note ? 0.72 : 1);
    if (kind == Text::Bullet)
        drawWrapped(*m_painter, {body.left(), m_top, indent, height}, "•", fontOf(kind), ink);
    drawWrapped(*m_painter, {body.left() + indent, m_top, body.width() - indent, height}, text, fontOf(kind),
                ink);
    m_top += height + (kind == Text::Bullet ? 3 : 7);
}

void Pages::add(const Sheet& sheet, const PrintStyle& style)
{
    const double height = style.sizeMm.height() * unitsPerMm;
    makeRoom(height);
    m_painter->save();
    m_painter->translate(std::round(body.left()), std::round(m_top));
    paintSheet(*m_painter, sheet, style);
    m_painter->restore();
    m_top += height + 12;
}

std::vector<Pages::TablePart> Pages::fit(const Table& table) const
{
    QFont bold = fontOf(Text::Note);
    bold.setBold(true);
    const QFontMetricsF cellMetrics(fontOf(Text::Note));
    const double widest = body.width() / static_cast<double>(std::min<std::size_t>(table.columns.size(), 3));
    std::vector<TablePart> parts(1);
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        double width = 0;
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            const QString text = table.text(row, column);
            // Long text wraps, but a word, such as a checksum, is never cut.
            const double whole = cellMetrics.horizontalAdvance(text);
            width = std::max(width, text.contains(' ') ? std::min(whole, widest - 3 * cellPadding) : whole);
        }
        for (const QString& word : table.columns[column].heading.split(' '))
            width = std::max(width, QFontMetricsF(bold).horizontalAdvance(word));
        width = std::min(width + 2 * cellPadding + 1, 0.75 * body.width());
        const std::vector<double>& used = parts.back().widths;
        if (std::accumulate(used.begin(), used.end(), width) > body.width())
            parts.push_back({{0}, {std::min(parts.front().widths.front(), body.width() - width)}});
        parts.back().columns.push_back(column);
        parts.back().widths.push_back(width);
    }
    for (TablePart& part : parts) {
        const double spare = body.width() - std::accumulate(part.widths.begin(), part.widths.end(), 0.0);
        for (double& width : part.widths)
            width += spare / static_cast<double>(part.widths.size());
    }
    return parts;
}

void Pages::add(const Table& table, const QString& source)
{
    makeRoom(std::min(70 + 17.0 * static_cast<double>(table.rows.size()), 200.0));
    add(Text::Strong, table.title);
    Table shown = table;
    if (fit(table).size() > 1) {
        // Each part repeats only the first column, which must then tell the rows apart.
        shown.columns.insert(shown.columns.begin(), {Tr::tr("Row"), 0});
        for (double number = 0; Row & row : shown.rows)
            row.cells.insert(row.cells.begin(), ++number);
    }
    for (const TablePart& part : fit(shown))
        add(shown, part);
    add(Text::Note, QStringList{table.note, source}.join(' ').trimmed());
    m_top += 8;
}

void Pages::add(const Table& table, const TablePart& part)
{
    // No row stands for the headings.
    using RowIndex = std::optional<std::size_t>;
    const auto textAt = [&](RowIndex row, std::size_t place) {
        return row ? table.text(*row, part.columns[place]) : table.columns[part.columns[place]].heading;
    };
    const auto fontAt = [&](RowIndex row) {
        QFont font = fontOf(Text::Note);
        font.setBold(!row);
        return font;
    };
    const auto heightOf = [&](RowIndex row) {
        double height = 0;
        for (std::size_t place = 0; place < part.columns.size(); ++place) {
            const QRectF room(0, 0, part.widths[place] - 2 * cellPadding, body.height() / 2);
            height = std::max(
                height, QFontMetricsF(fontAt(row)).boundingRect(room, cellFlags, textAt(row, place)).height());
        }
        return std::min(height, body.height() / 2) + cellPadding;
    };
    const auto draw = [&](RowIndex row) {
        const double height = heightOf(row);
        m_painter->setFont(fontAt(row));
        m_painter->setPen(m_theme.colour(Ink::Foreground));
        double left = body.left();
        for (std::size_t place = 0; place < part.columns.size(); ++place) {
            const Qt::Alignment side = table.isNumeric(part.columns[place]) ? Qt::AlignRight : Qt::AlignLeft;
            m_painter->drawText(
                QRectF(left, m_top, part.widths[place], height).adjusted(cellPadding, 1, -cellPadding, -1),
                cellFlags | static_cast<int>(side | (row ? Qt::AlignVCenter : Qt::AlignBottom)),
                textAt(row, place));
            left += part.widths[place];
        }
        m_top += height;
        m_painter->setPen(QPen(m_theme.tint(Ink::Foreground, row ? 0.15 : 0.8), 0.6));
        m_painter->QPainter::drawLine(QPointF(body.left(), m_top), QPointF(body.right(), m_top));
    };
    makeRoom(heightOf({}) + 50);
    draw({});
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        // The last row takes the table's note with it.
        if (m_top + heightOf(row) + (row + 1 == table.rows.size() ? 45 : 0) > body.bottom()) {
            startPage();
            draw({});
        }
        draw(row);
    }
    m_top += 6;
}

QByteArray Pages::finish()
{
    m_painter->end();
    return m_buffer.data();
}

} // namespace fcas
