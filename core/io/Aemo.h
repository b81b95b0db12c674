#pragma once

#include "core/io/text/Cells.h"
#include "core/io/text/Stamps.h"

#include <map>

/// AEMO's report files, whose rows start with C (comment), I (header) or D (data).
namespace fcas::aemo {

struct Header {
    /// "DISPATCH.PRICE"; empty for a table that was saved by itself.
    QString table;
    /// In capitals, and as many as the cells of a row.
    QStringList columns;
    /// Set where the file shows which it uses.
    std::optional<DecimalMark> decimalMark = {};

    std::optional<std::size_t> find(const QString& column) const;
    std::optional<std::size_t> firstOf(const QStringList& wanted) const;
    std::optional<double> number(std::string_view cell) const;
};

using RowHandler = std::function<void(const text::Cells& cells, qint64 line)>;

/// With any separator, since a spreadsheet may have saved it again.
bool isReport(text::LineStream& stream);

/// One of AEMO's tables under a row of its column names, as the price-and-demand files are.
struct BareTable {
    Header header;
    Delimiter delimiter = Delimiter::Comma;
    qint64 headerLine = 0;
};
std::optional<BareTable> findBareTable(text::LineStream& stream);

/// Asks `onHeader` what to do with the rows of each table, or of each version of one; it may return nothing.
void scanReport(text::LineStream& stream, Reading& reading,
                const std::function<RowHandler(const Header&)>& onHeader);

/// The same for a report or a bare table. Returns false, having read nothing, for any other text.
bool scanAnyTable(text::LineStream& stream, Reading& reading,
                  const std::function<RowHandler(const Header&)>& onHeader);

/// Seconds since 1970 on the market's clock. AEMO writes the year first, and a spreadsheet saves that again
/// with the day or the month first. Such dates are read day first where they can be, until all have been seen.
class StampReader {
public:
    StampReader() = default;
    explicit StampReader(const Reading& reading);

    std::optional<qint64> read(std::string_view cell);
    /// Whether all that was read must go through withMonthFirst(). Throws an InputError if the dates do not
    /// say.
    bool hasMonthFirst(Reading& reading) const;
    static qint64 withMonthFirst(qint64 stampS);

private:
    std::optional<qint64> parse(std::string_view cell);
    /// How often the rows run on unbroken into the next day; nothing if a date does not exist in this order.
    std::optional<int> midnightsCrossed(DateOrder order) const;

    const Reading* m_reading = nullptr;
    text::StampParser m_parser;
    std::string m_lastCell;
    std::optional<qint64> m_last;
    /// The earliest and latest time of day on each date of doubtful order, by its year and its two numbers.
    std::map<std::array<int, 3>, std::pair<qint64, qint64>> m_written;
    bool m_hasFixedDates = false;
};

} // namespace fcas::aemo
