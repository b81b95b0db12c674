#include "core/io/AemoPivot.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Limits.h"
#include "core/io/text/Numbers.h"

#include <cmath>

namespace fcas::aemo {
namespace {

QString unitOf(const QString& column)
{
    if (column.endsWith("RRP") || column.endsWith("ROP"))
        return "$/MWh";
    return column.contains("MW") ||
                   QStringList{"SCADAVALUE", "TOTALCLEARED", "TOTALDEMAND", "AVAILABILITY"}.contains(column)
               ? "MW"
               : "";
}

} // namespace

void Pivot::add(text::LineStream& stream)
{
    scanReport(stream, m_reading, [this](const Header& header) { return handlerFor(header); });
}

RowHandler Pivot::handlerFor(const Header& header)
{
    const std::optional<std::size_t> time = header.firstOf(
        {"SETTLEMENTDATE", "INTERVAL_DATETIME", "MEASUREMENT_DATETIME", "DATETIME", "TIMESTAMP"});
    if (!time)
        return {};
    if (!m_tables.contains(header.table))
        m_tables << header.table;
    // A report starts with a table about the solver's run, which nobody opens it for.
    const bool isWanted = m_reading.options.sheet.isEmpty()
                              ? !header.table.contains("CASE")
                              : header.table.compare(m_reading.options.sheet, Qt::CaseInsensitive) == 0;
    if (m_chosen.isEmpty() && isWanted)
        m_chosen = header.table;
    if (header.table != m_chosen)
        return {};

    const std::optional<std::size_t> id =
        header.firstOf({"DUID", "INTERCONNECTORID", "CONSTRAINTID", "REGIONID"});
    const std::optional<std::size_t> intervention = header.find("INTERVENTION");
    static const QStringList bookkeeping{"",         "RUNNO",        "DISPATCHINTERVAL",
                                         "PERIODID", "INTERVENTION", "LASTCHANGED"};
    std::vector<std::size_t> quantities;
    for (std::size_t column = 0; const QString& name : header.columns) {
        if (column != time && column != id && !bookkeeping.contains(name))
            quantities.push_back(column);
        ++column;
    }
    return [=, this, stamps = StampReader()](const text::Cells& cells, qint64 line) mutable {
        const std::optional<qint64> stampS = stamps.read(cells[*time]);
        if (!stampS) {
            m_reading.flaws.add(
                FlawKind::DroppedRow, {line}, {},
                Tr::tr("%1 is not a time like the others").arg(format::quoted(text::cellText(cells[*time]))));
            return;
        }
        // Prices come from the run without the intervention, and megawatts from the run with it.
        const bool isIntervention = intervention && cells[*intervention] == "1";
        m_interventionRows += isIntervention ? 1 : 0;
        const bool holdsPrices = header.columns.contains("RRP");
        if (isIntervention && holdsPrices)
            return;
        const std::size_t row = rowAt(*stampS, line);
        const QString owner = id ? text::cellText(cells[*id]) : QString();
        for (const std::size_t column : quantities) {
            const QString& quantity = header.columns[static_cast<qsizetype>(column)];
            if (const std::optional<double> value = text::parseNumber(cells[column], DecimalMark::Point))
                store(quantities.size() == 1 && id ? owner : (owner + ' ' + quantity).trimmed(),
                      unitOf(quantity), row, *value, isIntervention, line);
        }
    };
}

std::size_t Pivot::rowAt(qint64 stampS, qint64 line)
{
    if (!m_rows.contains(stampS)) {
        m_rows.insert(stampS, m_lines.size());
        m_lines.push_back(static_cast<std::uint32_t>(line));
    }
    return m_rows.value(stampS);
}

void Pivot::store(const QString& name, const QString& unit, std::size_t row, double value, bool isPreferred,
                  qint64 line)
{
    if (!m_seriesByName.contains(name)) {
        m_seriesByName.insert(name, m_series.size());
        m_series.push_back({{name, unit}, {}});
    }
    constexpr std::size_t mostSeries = 10 * limits::columns;
    if (m_series.size() > mostSeries || m_series.size() * m_lines.size() > limits::readings)
        throw m_reading.error(Tr::tr("the table is past the limit of %1 channels or %2 readings.")
                                  .arg(format::count(mostSeries), format::count(limits::readings)),
                              line);
    Series& series = m_series[m_seriesByName.value(name)];
    series.column.values.resize(m_lines.size(), missing);
    series.isPreferred.resize(m_lines.size());
    if (std::isnan(series.column.values[row]) || (isPreferred && !series.isPreferred[row])) {
        series.column.values[row] = value;
        series.isPreferred[row] = isPreferred;
    } else if (isPreferred == series.isPreferred[row] && value != series.column.values[row]) {
        m_reading.flaws.add(FlawKind::Duplicate, {line}, {}, Tr::tr("the readings differ"));
    }
}

RawTable Pivot::finish()
{
    if (!m_reading.options.sheet.isEmpty())
        m_reading.chooseSheet(m_tables);
    m_reading.guess("sheet", m_chosen, m_tables);
    if (m_rows.isEmpty())
        throw m_reading.error(Tr::tr("no table with time stamps and rows of data was found."), 0,
                              m_tables.isEmpty() ? "" : "sheet");
    if (m_tables.size() > 1 && m_reading.options.sheet.isEmpty())
        m_reading.warn(Tr::tr("Of the tables %1, %2 was read.").arg(format::list(m_tables, 8), m_chosen),
                       "sheet");
    if (m_interventionRows > 0) {
        m_reading.warn(Tr::tr("Intervention rows: %1. Prices come from the run without intervention, and MW "
                              "from the run with it.")
                           .arg(format::count(m_interventionRows)));
    }

    QList<qint64> stamps = m_rows.keys();
    std::ranges::sort(stamps);
    RawTable table{.format = "aemo",
                   .clock = {Clock::Kind::Local, static_cast<double>(stamps.front())},
                   .loneRowStepS = 300};
    for (const qint64 stampS : stamps) {
        table.timesS.push_back(static_cast<double>(stampS - stamps.front()));
        table.lines.push_back(m_lines[m_rows.value(stampS)]);
    }
    for (Series& series : m_series) {
        std::vector<double> unsorted = std::exchange(series.column.values, {});
        unsorted.resize(m_lines.size(), missing);
        for (const qint64 stampS : stamps)
            series.column.values.push_back(unsorted[m_rows.value(stampS)]);
        table.columns.push_back(std::move(series.column));
    }
    return table;
}

} // namespace fcas::aemo
