#pragma once

#include "core/io/Aemo.h"

#include <QHash>

namespace fcas::aemo {

/// One table of some reports as a recording, with a channel for each unit or region and quantity.
class Pivot {
public:
    explicit Pivot(Reading& reading) : m_reading(reading) {}

    void add(text::LineStream& stream);
    RawTable finish();

private:
    struct Series {
        RawTable::Column column;
        std::vector<bool> isPreferred;
    };

    RowHandler handlerFor(const Header& header);
    std::size_t rowAt(qint64 stampS, qint64 line);
    void store(const QString& name, const QString& unit, std::size_t row, double value, bool isPreferred,
               qint64 line);

    Reading& m_reading;
    QStringList m_tables;
    QString m_chosen;
    QHash<qint64, std::size_t> m_rows;
    std::vector<std::uint32_t> m_lines;
    QHash<QString, std::size_t> m_seriesByName;
    std::vector<Series> m_series;
    qint64 m_interventionRows = 0;
};

} // namespace fcas::aemo
