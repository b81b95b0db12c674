#pragma once

#include "core/study/Report.h"
#include "core/study/TableFit.h"

#include <QWidget>

namespace fcas {

/// A table that never scrolls. Its type shrinks to fit, and it says so if rows or columns are still left out.
class SlideTable : public QWidget {
    Q_OBJECT

public:
    explicit SlideTable(QWidget* parent = nullptr);

    void setTable(TablePtr table);
    const TablePtr& table() const { return m_table; }
    /// In the largest type that suits the width.
    int fullHeight(int width) const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Fit {
        QFont font;
        QFont bold;
        TablePart part;
        /// The lines of each cell, with the headings first.
        std::vector<std::vector<QStringList>> rows = {};
        QStringList title = {};
        QStringList note = {};
        double height = 0;
        bool isWhole = true;
    };

    Fit setIn(int pixels, QSize room) const;
    Fit bestFor(QSize room) const;

    TablePtr m_table;
};

} // namespace fcas
