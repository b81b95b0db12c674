#pragma once

#include "core/io/text/Layout.h"

namespace fcas::text {

/// Historians export each tag with a time column of its own: Time, Frequency, Time, Power. That is one table
/// only for as long as those columns agree.
class OwnClocks {
public:
    OwnClocks(const Layout& layout, std::optional<std::size_t> timeColumn);

    bool exist() const { return !m_groups.empty(); }
    bool isTime(std::size_t column) const;
    /// False for a row that the chosen clock has run out before.
    bool add(const Cells& cells, qint64 line);
    /// Leaves out the columns of any clock that differs, and names them.
    void finish(RawTable& table, Reading& reading) const;

private:
    struct Group {
        std::size_t time = 0;
        QStringList columns = {};
        qint64 firstDifference = 0;
    };

    const Layout& m_layout;
    std::size_t m_chosen;
    std::vector<Group> m_groups;
};

} // namespace fcas::text
