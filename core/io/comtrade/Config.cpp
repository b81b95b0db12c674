#include "core/io/comtrade/Config.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/Limits.h"
#include "core/io/text/Cells.h"
#include "core/io/text/Numbers.h"
#include "core/io/text/Stamps.h"

#include <QRegularExpression>

#include <cmath>

namespace fcas::comtrade {
namespace {

/// Steps through the lines of a configuration, naming the line in any error.
class Lines {
public:
    Lines(const std::vector<std::string>& lines, qint64 firstLine, const Reading& reading)
        : m_lines(lines), m_firstLine(firstLine), m_reading(reading)
    {
    }

    bool atEnd() const { return m_next == m_lines.size() || text::trimmed(m_lines[m_next]).empty(); }

    void advance(std::size_t leastCells, const QString& what)
    {
        m_what = what;
        if (m_next == m_lines.size())
            throw error(Tr::tr("the configuration ends before %1.").arg(what));
        text::split({m_lines[m_next++]}, Delimiter::Comma, m_cells);
        if (m_cells.size() < leastCells)
            throw error(Tr::tr("this line should give %1, in at least %2 fields.").arg(what).arg(leastCells));
    }

    std::string_view cell(std::size_t index) const
    {
        return index < m_cells.size() ? m_cells[index] : std::string_view();
    }
    QString text(std::size_t index) const { return text::cellText(cell(index)); }

    double number(std::size_t index, std::optional<double> ifBlank = {}) const
    {
        const std::optional<double> value =
            cell(index).empty() ? ifBlank : text::parseNumber(cell(index), DecimalMark::Point);
        if (!value)
            throw error(Tr::tr("%1 is not a number, in %2.").arg(format::quoted(text(index)), m_what));
        return *value;
    }

    /// A count may end in a letter, as in "24A".
    std::size_t count(std::size_t index, std::size_t most) const
    {
        QString digits = text(index);
        if (!digits.isEmpty() && digits.back().isLetter())
            digits.chop(1);
        bool isWhole = false;
        const qulonglong value = digits.toULongLong(&isWhole);
        if (!isWhole || value > most)
            throw error(
                Tr::tr("%1 is not a count up to the limit of %2, in %3.")
                    .arg(format::quoted(text(index)), format::count(static_cast<qint64>(most)), m_what));
        return value;
    }

    InputError error(const QString& cause) const
    {
        return m_reading.error(cause, m_firstLine + std::max<qint64>(static_cast<qint64>(m_next), 1) - 1);
    }

private:
    const std::vector<std::string>& m_lines;
    qint64 m_firstLine;
    const Reading& m_reading;
    std::size_t m_next = 0;
    text::Cells m_cells;
    QString m_what;
};

AnalogueChannel readChannel(Lines& lines)
{
    lines.advance(10, Tr::tr("an analogue channel"));
    const QString known = headings::knownUnit(lines.text(4));
    AnalogueChannel channel{lines.text(1), known.isEmpty() ? lines.text(4) : known, lines.number(5),
                            lines.number(6, 0)};
    channel.leastRaw = text::parseUnscaled(lines.cell(8)).value_or(0);
    channel.largestRaw = text::parseUnscaled(lines.cell(9)).value_or(0);
    channel.phase = lines.text(2);
    channel.circuit = lines.text(3);
    channel.skewS = lines.number(7, 0) / 1e6;
    if (std::abs(channel.skewS) > 1)
        throw lines.error(Tr::tr("the skew of this channel is more than a second."));
    if (lines.text(12).startsWith('s', Qt::CaseInsensitive) && lines.number(10, 1) > 0 &&
        lines.number(11, 1) > 0)
        channel.toPrimary = lines.number(10, 1) / lines.number(11, 1);
    return channel;
}

void readTiming(Lines& lines, Config& config, const Reading& reading)
{
    lines.advance(1, Tr::tr("the number of sampling rates"));
    for (std::size_t rates = std::max<std::size_t>(1, lines.count(0, 1000)); rates > 0; --rates) {
        lines.advance(2, Tr::tr("a sampling rate"));
        const Segment segment{lines.number(0), lines.count(1, limits::readings / (config.channels.size() + 1))};
        const bool isRate = segment.rateHz == 0 || (segment.rateHz > 1e-6 && segment.rateHz <= 1e8);
        if (!isRate || (!config.segments.empty() && segment.lastSample < config.segments.back().lastSample))
            throw lines.error(Tr::tr("the sampling rate or its last sample is out of order or range."));
        config.segments.push_back(segment);
    }

    lines.advance(2, Tr::tr("the time of the first sample"));
    const std::optional<text::Stamp> stamp =
        text::StampParser().parse((lines.text(0) + ' ' + lines.text(1)).toStdString());
    const DateOrder order = reading.options.dateOrder.value_or(config.revision == 1991 ? DateOrder::MonthFirst
                                                                                       : DateOrder::DayFirst);
    if (const std::optional<int> day = stamp && stamp->date ? stamp->date->day(order) : std::nullopt)
        config.start = {Clock::Kind::Local, 86400.0 * *day + stamp->timeS.value_or(0)};
    else if (stamp && stamp->date)
        config.warnings.push_back({Tr::tr("The date %1 does not exist in the order that its revision lays "
                                          "down, so the record has no clock.")
                                       .arg(format::quoted(lines.text(0))),
                                   "date-order"});
    // Since 2013, nine places in this time mean that the stamps count nanoseconds.
    if (config.revision >= 2013 && lines.text(1).section('.', 1).size() > 6)
        config.secondsPerStamp = 1e-9;
    lines.advance(1, Tr::tr("the time of the trigger"));
}

/// Since 2013 a record says how far its stamps are from UTC, as in "+10" or "-5h30", and how good its clock
/// was.
void readClock(Lines& lines, Config& config)
{
    static const QRegularExpression code(R"(^([-+]?)(\d{1,2})(?:h(\d\d)?)?$)",
                                         QRegularExpression::CaseInsensitiveOption);
    lines.advance(1, Tr::tr("the time code"));
    if (const auto match = code.match(lines.text(0)); match.hasMatch() && config.start.hasDate())
        config.start.zoneOffsetS = (match.captured(1) == "-" ? -1 : 1) *
                                   (3600 * match.captured(2).toInt() + 60 * match.captured(3).toInt());
    if (lines.atEnd())
        return;
    lines.advance(1, Tr::tr("the quality of the clock"));
    // From A, the clock is within a second or worse, and F is a failure.
    if (lines.text(0).toInt(nullptr, 16) >= 0xA)
        config.warnings.push_back(
            {Tr::tr("The recorder says that its clock was not locked, and may be out by a second or more.")});
}

} // namespace

Config parseConfig(const std::vector<std::string>& text, qint64 firstLine, const Reading& reading)
{
    Lines lines(text, firstLine, reading);
    Config config;
    lines.advance(2, Tr::tr("the station and device of a COMTRADE record"));
    config.revision = std::max(1991, lines.text(2).toInt());

    lines.advance(3, Tr::tr("the numbers of channels"));
    const std::size_t analogue = lines.count(1, limits::columns);
    config.digitalChannels = lines.count(2, limits::columns);
    if (lines.count(0, 2 * limits::columns) != analogue + config.digitalChannels)
        throw lines.error(Tr::tr("the analogue and digital channels do not add up to the total."));
    while (config.channels.size() < analogue)
        config.channels.push_back(readChannel(lines));
    for (std::size_t channel = 0; channel < config.digitalChannels; ++channel)
        lines.advance(3, Tr::tr("a digital channel"));
    lines.advance(1, Tr::tr("the line frequency"));
    config.lineHz = lines.number(0, 0);
    readTiming(lines, config, reading);

    lines.advance(1, Tr::tr("the form of the data"));
    const qsizetype form =
        QStringList{"ASCII", "BINARY", "BINARY32", "FLOAT32"}.indexOf(lines.text(0).toUpper());
    if (form < 0)
        throw lines.error(
            Tr::tr("%1 is not ASCII, BINARY, BINARY32 or FLOAT32.").arg(format::quoted(lines.text(0))));
    config.form = static_cast<DataForm>(form);
    if (!lines.atEnd()) {
        lines.advance(1, Tr::tr("the time multiplier"));
        config.secondsPerStamp *= lines.number(0);
    }
    if (config.revision >= 2013 && !lines.atEnd())
        readClock(lines, config);
    return config;
}

} // namespace fcas::comtrade
