#include "core/io/meter/Nem12.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/Limits.h"
#include "core/io/text/Cells.h"
#include "core/io/text/Numbers.h"
#include "core/io/text/Quantities.h"

#include <QDate>

#include <map>
#include <set>

namespace fcas::nem12 {
namespace {

constexpr int minutesPerDay = 1440;

/// By the 100 row or, since some networks leave that out, by a 200 row with a 300 row under it.
std::optional<Delimiter> delimiterOf(text::LineStream& stream)
{
    const std::vector<text::Line> head = stream.peek(10);
    text::Cells cells;
    for (const Delimiter delimiter : {Delimiter::Comma, Delimiter::Semicolon, Delimiter::Tab, Delimiter::Bar}) {
        bool followsStream = false;
        for (const text::Line& line : head) {
            text::split(line, delimiter, cells);
            if (cells.size() > 1 &&
                ((cells[0] == "100" && cells[1].starts_with("NEM1")) ||
                 (followsStream && cells[0] == "300" && cells.size() > 24 && cells[1].size() == 8)))
                return delimiter;
            followsStream = cells[0] == "200" && cells.size() >= 9 &&
                            !headings::knownUnit(text::cellText(cells[7])).isEmpty();
        }
    }
    return std::nullopt;
}

struct Day {
    qint64 line = 0;
    std::string updated;
    std::vector<double> values;
    /// The suffixes that the meter point had on this day, run together: "B1E1".
    QString configuration = {};
};

struct Stream {
    QString name;
    QString unit;
    int minutes = 0;
    std::map<int, Day> days = {};
};

class Parser {
public:
    explicit Parser(Reading& reading) : m_reading(reading) {}

    void add(const text::Cells& cells, qint64 line)
    {
        const std::string_view kind = cells[0];
        m_isClosed = kind == "900" || (m_isClosed && text::filledWidth(cells) == 0);
        if (kind == "100" && cells.size() > 1 && cells[1] != "NEM12")
            throw m_reading.error(
                Tr::tr("this is a NEM13 file of accumulated readings, which has no intervals."), line);
        if (kind == "200")
            startStream(cells, line);
        else if (kind == "300")
            addDay(cells, line);
        else if (kind == "400" && cells.size() > 3 && m_day != nullptr)
            applyQuality(cells[3], text::cellText(cells[1]).toInt(), text::cellText(cells[2]).toInt(), line);
        else if (kind != "100" && kind != "400" && kind != "500" && kind != "900" &&
                 text::filledWidth(cells) > 0)
            m_reading.flaws.add(FlawKind::DroppedRow, {line}, {}, Tr::tr("it is no kind of NEM12 record"));
    }

    std::vector<Stream> finish()
    {
        if (!m_isClosed)
            m_reading.warn(Tr::tr("The file has no closing 900 row, so it may have been cut short."));
        if (m_substituted > 0)
            m_reading.warn(Tr::tr("Readings that are marked as estimated or substituted, and were kept: %1.")
                               .arg(format::count(m_substituted)));
        std::erase_if(m_streams, [](const Stream& stream) { return stream.days.empty(); });
        return std::move(m_streams);
    }

private:
    void startStream(const text::Cells& cells, qint64 line)
    {
        const int minutes = cells.size() > 8 ? text::cellText(cells[8]).toInt() : 0;
        if (minutes <= 0 || minutesPerDay % minutes != 0)
            throw m_reading.error(Tr::tr("this 200 row gives no interval length that divides a day."), line);
        const QString name = text::cellText(cells[1]) + ' ' + text::cellText(cells[4]);
        const QString known = headings::knownUnit(text::cellText(cells[7]));
        const QString unit = known.isEmpty() ? text::cellText(cells[7]) : known;
        const auto [entry, isNew] = m_numbers.try_emplace({name, minutes}, m_streams.size());
        if (isNew)
            m_streams.push_back({name, unit, minutes});
        m_stream = &m_streams[entry->second];
        m_day = nullptr;
        m_configuration = text::cellText(cells[2]);
        m_factor = text::conversion(unit, m_stream->unit).value_or(0);
        if (m_factor == 0)
            throw m_reading.error(
                Tr::tr("the unit of %1 changes from %2 to %3.").arg(name, m_stream->unit, unit), line);
    }

    void addDay(const text::Cells& cells, qint64 line)
    {
        const QDate date =
            QDate::fromString(cells.size() > 1 ? text::cellText(cells[1]) : QString(), "yyyyMMdd");
        const std::optional<int> number = dayNumber(date.year(), date.month(), date.day());
        if (m_stream == nullptr || !number)
            throw m_reading.error(Tr::tr("this 300 row has no 200 row above it, or no date."), line);
        const auto count = static_cast<std::size_t>(minutesPerDay / m_stream->minutes);
        const std::string_view quality = cells.size() > count + 2 ? cells[count + 2] : "";
        const auto isFlag = [](std::string_view cell) {
            return !cell.empty() && std::string_view("AEFNSV").find(cell[0]) != std::string_view::npos;
        };
        if (!isFlag(quality))
            throw m_reading.error(
                Tr::tr("this row should hold %1 readings and then a quality flag.").arg(count), line);

        Day day{line, std::string(cells.size() > count + 5 ? cells[count + 5] : ""), {}, m_configuration};
        for (const std::string_view cell : std::span(cells).subspan(2, count)) {
            // The format has no thousands marks, so a comma is a spreadsheet's decimal mark.
            const std::optional<double> value = text::parseNumber(
                cell, cell.find(',') != std::string_view::npos ? DecimalMark::Comma : DecimalMark::Point);
            if (!value)
                m_reading.flaws.add(text::meansMissing(cell) ? FlawKind::Missing : FlawKind::Unreadable, {line},
                                    m_stream->name);
            day.values.push_back(m_factor * value.value_or(missing));
        }
        const auto [entry, isNew] = m_stream->days.try_emplace(*number, day);
        m_day = isNew || day.updated > entry->second.updated ? &(entry->second = day) : nullptr;
        if (!isNew && m_day != nullptr)
            m_reading.warn(Tr::tr("Some days are given twice, and the later update was used."));
        if (m_day == nullptr)
            m_reading.flaws.add(FlawKind::Duplicate, {line});
        else
            applyQuality(quality, 1, static_cast<int>(count), line);
    }

    /// Intervals are counted from 1. N marks a zero that stands for no reading.
    void applyQuality(std::string_view flag, int first, int last, qint64 line)
    {
        if (first < 1 || last < first || last > std::ssize(m_day->values))
            throw m_reading.error(Tr::tr("this 400 row names intervals that the day does not have."), line);
        if (flag.starts_with('N')) {
            std::fill(m_day->values.begin() + first - 1, m_day->values.begin() + last, missing);
            m_reading.flaws.add(FlawKind::Missing, {line}, m_stream->name, {}, last - first + 1);
        } else if (!flag.starts_with('A') && !flag.starts_with('V')) {
            m_substituted += last - first + 1;
        }
    }

    Reading& m_reading;
    std::vector<Stream> m_streams;
    std::map<std::pair<QString, int>, std::size_t> m_numbers;
    Stream* m_stream = nullptr;
    Day* m_day = nullptr;
    QString m_configuration;
    double m_factor = 1;
    qint64 m_substituted = 0;
    bool m_isClosed = false;
};

/// When a meter is changed, its streams end and others begin. A stream that its point did not have on a day
/// carried no energy then, and is not missing.
void fillRetiredStreams(std::vector<Stream>& streams, Reading& reading)
{
    std::map<QString, std::map<int, const Day*>> daysOfPoints;
    for (const Stream& stream : streams) {
        for (const auto& [number, day] : stream.days) {
            if (day.configuration.contains(stream.name.section(' ', -1)))
                daysOfPoints[stream.name.section(' ', 0, -2)].try_emplace(number, &day);
        }
    }
    QStringList filled;
    for (Stream& stream : streams) {
        for (const auto& [number, other] : daysOfPoints[stream.name.section(' ', 0, -2)]) {
            if (stream.days.contains(number) || other->configuration.contains(stream.name.section(' ', -1)))
                continue;
            stream.days[number] = {other->line, {}, std::vector<double>(other->values.size())};
            if (!filled.endsWith(stream.name))
                filled << stream.name;
        }
    }
    if (!filled.isEmpty())
        reading.warn(Tr::tr("The meters were changed, so these count as zero on the days when they were not "
                            "installed: %1.")
                         .arg(format::list(filled, 4)));
}

int chooseInterval(const std::vector<Stream>& streams, Reading& reading)
{
    std::set<int> lengths;
    for (const Stream& stream : streams)
        lengths.insert(stream.minutes);
    QStringList names;
    // Not translated: scripts and saved studies refer to these names.
    for (const int minutes : lengths)
        names << QString("%1min").arg(minutes);
    if (!reading.options.sheet.isEmpty())
        return *std::next(lengths.begin(), reading.chooseSheet(names));
    if (lengths.size() == 1)
        return *lengths.begin();
    reading.guess("sheet", {}, names);
    throw reading.error(Tr::tr("the file has intervals of different lengths, so one must be picked: %1.")
                            .arg(format::list(names)),
                        0, "sheet");
}

} // namespace

bool isMeterFile(text::LineStream& stream)
{
    return delimiterOf(stream).has_value();
}

RawTable read(text::LineStream& stream, Reading& reading)
{
    const Delimiter delimiter =
        reading.options.delimiter.value_or(delimiterOf(stream).value_or(Delimiter::Comma));
    reading.guess("delimiter", labelOf(delimiter));
    Parser parser(reading);
    text::Cells cells;
    while (const std::optional<text::Line> line = stream.next()) {
        text::split(*line, delimiter, cells);
        if (!text::isComment(line->text))
            parser.add(cells, line->number);
    }
    std::vector<Stream> streams = parser.finish();
    if (streams.empty())
        throw reading.error(Tr::tr("the file has no 300 rows of readings."));
    const int minutes = chooseInterval(streams, reading);
    std::erase_if(streams, [&](const Stream& each) { return each.minutes != minutes; });

    std::map<int, qint64> lineOfDay;
    for (const Stream& each : streams) {
        for (const auto& [number, day] : each.days)
            lineOfDay.try_emplace(number, day.line);
    }
    const auto perDay = static_cast<std::size_t>(minutesPerDay / minutes);
    if (lineOfDay.size() * perDay * streams.size() > limits::readings)
        throw reading.error(
            Tr::tr("the file holds more than the limit of %1 readings.").arg(format::count(limits::readings)));
    fillRetiredStreams(streams, reading);
    const int firstDay = lineOfDay.begin()->first;
    RawTable table{.format = "nem12",
                   .clock = {Clock::Kind::Local, 86400.0 * firstDay + 60 * minutes, marketOffsetS},
                   .stampsMark = StampsMark::IntervalEnd};
    for (const auto& [number, line] : lineOfDay) {
        for (int minute = 0; minute < minutesPerDay; minute += minutes)
            table.timesS.push_back(86400.0 * (number - firstDay) + 60 * minute);
        table.lines.resize(table.timesS.size(), static_cast<std::uint32_t>(line));
    }
    for (const Stream& each : streams) {
        std::vector<double>& values = table.columns.emplace_back(RawTable::Column{each.name, each.unit}).values;
        for (const auto& [number, line] : lineOfDay) {
            if (const auto day = each.days.find(number); day != each.days.end())
                values.insert(values.end(), day->second.values.begin(), day->second.values.end());
            else
                values.resize(values.size() + perDay, missing);
        }
    }
    return table;
}

} // namespace fcas::nem12
