#pragma once

#include "widgets/export/FigureExport.h"
#include "widgets/plot/Theme.h"

#include <QBuffer>

namespace fcas {

/// A4 pages of PDF, filled from top to bottom. All text is plain. Use it on the GUI thread.
class Pages {
public:
    /// `footer` goes on every page, beside its number.
    Pages(const QString& title, QString footer, const QString& metadata);
    ~Pages();

    enum class Text { Title, Chapter, Heading, Strong, Body, Bullet, Note };

    void add(Text kind, const QString& text);
    void add(const Sheet& sheet, const PrintStyle& style);
    /// Continues over pages with its headings repeated. Columns that do not fit follow in further parts.
    void add(const Table& table, const QString& source);
    void startPage();
    QByteArray finish();

private:
    struct TablePart {
        std::vector<std::size_t> columns;
        std::vector<double> widths;
    };

    QFont fontOf(Text kind) const;
    void makeRoom(double height);
    void drawFooter();
    std::vector<TablePart> fit(const Table& table) const;
    void add(const Table& table, const TablePart& part);

    Theme m_theme;
    QString m_footer;
    QBuffer m_buffer;
    std::unique_ptr<QPdfWriter> m_writer;
    std::unique_ptr<QCPPainter> m_painter;
    double m_top;
    int m_page = 1;
};

} // namespace fcas
