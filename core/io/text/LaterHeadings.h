#pragma once

#include "core/io/text/Layout.h"

namespace fcas::text {

/// Whether two rows name mostly the same columns, in whatever order and units.
bool sharesHeadings(const QStringList& one, const QStringList& other);

/// A logger that restarts writes its headings again, and so does joining two exports. The rows that follow may
/// have other columns, in another order and in other units. This brings them into line with the first.
class LaterHeadings {
public:
    /// Takes a row of words if it is a heading or a row of units, and returns whether it was. Throws an
    /// InputError if the rows below it cannot be brought into line.
    bool take(const Line& line, const Layout& layout, std::optional<std::size_t> timeColumn, Reading& reading);

    /// Whether the rows now differ from the first.
    bool areInForce() const { return m_areInForce; }
    /// The number of cells that a row now has.
    std::size_t width() const { return m_width; }
    /// Puts the cells of a row into the order of the first heading.
    void reorder(Cells& cells) const;
    /// What the readings of a column must now be multiplied by.
    double factorOf(std::size_t column) const { return m_areInForce ? m_columns[column].factor : 1; }

private:
    struct Place {
        /// Empty if the column is no longer there.
        std::optional<std::size_t> position = {};
        double factor = 1;
    };

    bool m_areInForce = false;
    std::size_t m_width = 0;
    /// For each column of the layout.
    std::vector<Place> m_columns;
};

} // namespace fcas::text
