#pragma once

#include "core/io/Aemo.h"

#include <QHash>

namespace fcas::aemo {

/// True of a report, and of one of its tables saved by itself if a plain reading would miss what its columns
/// mean: several units, an intervention or a flag of quality.
bool needsPivot(text::LineStream& stream, const ImportOptions& options);

/// One table of some reports as a recording, with a channel for each unit or region and quantity.
class Pivot {
public:
    explicit Pivot(Reading& reading) : m_reading(reading), m_stamps(reading) {}

    void add(text::LineStream& stream);
    RawTable finish();

private:
    struct Series {
        QString owner;
        QString quantity;
        RawTable::Column column;
        std::vector<int> ranks = {};
    };
    struct Source;

    RowHandler handlerFor(const Header& header);
    void addRow(Source& source, const text::Cells& cells, qint64 line);
    std::size_t rowAt(qint64 stampS, qint64 line);
    Series& seriesFor(const QString& owner, const QString& quantity, const QString& name, qint64 line);
    bool store(Series& series, std::size_t row, double value, int rank);
    void requireOneTable();

    Reading& m_reading;
    StampReader m_stamps;
    QStringList m_tables;
    QString m_chosen;
    std::shared_ptr<Source> m_source;
    QHash<qint64, std::size_t> m_rows;
    std::vector<std::uint32_t> m_lines;
    QHash<QString, std::size_t> m_seriesByName;
    std::vector<Series> m_series;
    qint64 m_rowsRead = 0;
    qint64 m_clashingRows = 0;
    qint64 m_interventionRows = 0;
    qint64 m_suspectReadings = 0;
};

} // namespace fcas::aemo
