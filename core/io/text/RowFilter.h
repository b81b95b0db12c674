#pragma once

#include "core/io/text/Cells.h"

#include <set>

namespace fcas::series {

/// Keeps the rows that meet every COLUMN=VALUE of the `where` option. A value of * keeps any, and says that the
/// column does not tell series apart.
class RowFilter {
public:
    /// Nothing if a condition names no column of these.
    static std::optional<RowFilter> over(const QStringList& columns, const QString& where);
    static InputError unknownColumn(const QStringList& columns, const Reading& reading);

    bool keeps(const text::Cells& cells);
    bool names(std::size_t column) const;
    /// Whether it holds the column to one value.
    bool fixes(std::size_t column) const;
    /// The values that it holds columns to.
    QStringList chosenValues() const;
    /// The conditions under which each row that it has seen would be kept, up to a few hundred.
    QStringList alternatives() const;
    InputError keptNothing(const Reading& reading) const;

private:
    struct Condition {
        std::size_t column;
        QString name;
        std::string value;
        std::optional<double> number = {};

        bool isMetBy(std::string_view cell) const;
    };

    std::vector<Condition> m_conditions;
    std::set<std::string> m_seen;
    std::string m_row;
};

} // namespace fcas::series
