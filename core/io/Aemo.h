#pragma once

#include "core/io/text/Cells.h"

/// AEMO's report files, whose rows start with C (comment), I (header) or D (data).
namespace fcas::aemo {

struct Header {
    /// "DISPATCH.PRICE"
    QString table;
    /// In capitals, and as many as the cells of a row.
    QStringList columns;

    std::optional<std::size_t> find(const QString& column) const;
    std::optional<std::size_t> firstOf(const QStringList& wanted) const;
};

using RowHandler = std::function<void(const text::Cells& cells, qint64 line)>;

bool isReport(text::LineStream& stream);

/// Asks `onHeader` what to do with the rows of each table, or of each version of one; it may return nothing.
void scanReport(text::LineStream& stream, Reading& reading,
                const std::function<RowHandler(const Header&)>& onHeader);

/// The same for a report, or for one of AEMO's tables saved by itself under a row of its column names, as the
/// price-and-demand files are. Returns false, having read nothing, for any other text.
bool scanAnyTable(text::LineStream& stream, Reading& reading,
                  const std::function<RowHandler(const Header&)>& onHeader);

/// Seconds since 1970 on the market's clock, which is UTC+10 all year.
class StampReader {
public:
    std::optional<qint64> read(std::string_view cell);

private:
    std::string m_lastCell;
    std::optional<qint64> m_last;
};

} // namespace fcas::aemo
