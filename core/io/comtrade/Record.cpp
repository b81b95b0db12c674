#include "core/io/comtrade/Record.h"

#include "core/base/Files.h"
#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/Limits.h"
#include "core/io/comtrade/Config.h"
#include "core/io/text/Cells.h"
#include "core/io/text/Numbers.h"

#include <QBuffer>
#include <QDir>
#include <QtEndian>

#include <cmath>

namespace fcas::comtrade {
namespace {

/// Gathers samples, whichever form they are stored in.
class Samples {
public:
    Samples(const Config& config, Reading& reading) : m_config(config), m_reading(reading)
    {
        QStringList names;
        for (const AnalogueChannel& channel : config.channels)
            names << channel.name;
        names = headings::madeDistinct(names);
        m_table = {.format = "comtrade", .clock = config.start, .waveforms = Waveforms{config.lineHz}};
        for (qsizetype index = 0; const AnalogueChannel& channel : config.channels) {
            m_table.columns.push_back({names[index++], channel.unit});
            m_table.waveforms->toPrimary.insert(m_table.columns.back().name, channel.toPrimary);
        }
        reading.columnNames = names;
    }

    bool isFull() const
    {
        return m_stamps.size() >= std::min(m_config.segments.back().lastSample, m_reading.rowLimit);
    }

    /// `raw(channel)` is `missing` where the recorder marked a reading so.
    template <class Raw>
    void add(double stamp, qint64 line, const Raw& raw)
    {
        m_stamps.push_back(stamp);
        m_table.lines.push_back(static_cast<std::uint32_t>(line));
        constexpr std::size_t previewRows = 50;
        if (m_stamps.size() <= previewRows)
            m_reading.firstRows.emplace_back();
        for (std::size_t index = 0; index < m_table.columns.size(); ++index) {
            const double scaled = m_config.channels[index].gain * raw(index) + m_config.channels[index].offset;
            const bool isReading = std::abs(scaled) < limits::largestReading;
            m_table.columns[index].values.push_back(isReading ? scaled : missing);
            if (!isReading)
                m_reading.flaws.add(FlawKind::Missing, {line}, m_table.columns[index].name);
            if (m_stamps.size() <= previewRows)
                m_reading.firstRows.back() << (isReading ? format::significant(scaled, 6) : QString());
        }
    }

    RawTable finish(bool hasMore)
    {
        const std::size_t stated = m_config.segments.back().lastSample;
        if (!isFull()) {
            m_reading.warn(
                Tr::tr("The configuration states %1 samples and the data holds only %2, so it may have been "
                       "cut short.")
                    .arg(format::count(static_cast<qint64>(stated)), format::count(std::ssize(m_stamps))));
        } else if (hasMore && m_stamps.size() == stated) {
            m_reading.warn(Tr::tr("The data goes on past the %1 samples that the configuration states. The "
                                  "rest was left out.")
                               .arg(format::count(static_cast<qint64>(stated))));
        }
        unwrapStamps();
        const bool hasRates =
            std::ranges::all_of(m_config.segments, [](const Segment& segment) { return segment.rateHz > 0; });
        if (hasRates)
            timeByRates();
        else if (!m_reading.options.stepS)
            timeByStamps();
        return std::move(m_table);
    }

private:
    void unwrapStamps()
    {
        constexpr double range = 4294967296.0;
        double wraps = 0;
        for (std::size_t row = 1; row < m_stamps.size() && m_config.form != DataForm::Ascii; ++row) {
            wraps += m_stamps[row] + wraps - m_stamps[row - 1] < -range / 2 ? range : 0;
            m_stamps[row] += wraps;
        }
    }

    void timeByStamps()
    {
        for (std::size_t row = 0; row < m_stamps.size(); ++row) {
            if (std::isnan(m_stamps[row]))
                throw m_reading.error(
                    Tr::tr("the record states no sampling rate, and this sample has no time stamp."),
                    m_table.lines[row], "step");
            m_table.timesS.push_back((m_stamps[row] - m_stamps.front()) * m_config.secondsPerStamp);
        }
    }

    /// The rates govern, except that a recorder may pause between segments, which only the stamps show.
    void timeByRates()
    {
        double slowestHz = m_config.segments.front().rateHz;
        double timeS = 0;
        for (std::size_t row = 0; const Segment& segment : m_config.segments) {
            slowestHz = std::min(slowestHz, segment.rateHz);
            const std::size_t first = row;
            const double jumpS = row > 0 && row < m_stamps.size()
                                     ? (m_stamps[row] - m_stamps[row - 1]) * m_config.secondsPerStamp
                                     : 0;
            const double startS = row == 0 ? 0 : timeS + (jumpS > 2 / slowestHz ? jumpS : 1 / segment.rateHz);
            for (; row < std::min(segment.lastSample, m_stamps.size()); ++row) {
                timeS = startS + static_cast<double>(row - first) / segment.rateHz;
                m_table.timesS.push_back(timeS);
            }
        }
        m_table.longestStepS = 1.6 / slowestHz;
    }

    const Config& m_config;
    Reading& m_reading;
    RawTable m_table;
    std::vector<double> m_stamps;
};

RawTable readAscii(QIODevice& data, const Config& config, qint64 linesBefore, Reading& reading)
{
    Samples samples(config, reading);
    text::LineStream stream(data, data.size(), reading);
    text::Cells cells;
    const double missingMark = config.revision == 1991 ? 999999 : 99999;
    while (const std::optional<text::Line> line = stream.next()) {
        text::split(*line, Delimiter::Comma, cells);
        if (text::filledWidth(cells) == 0)
            continue;
        if (samples.isFull())
            return samples.finish(true);
        const qint64 number = linesBefore + line->number;
        const std::size_t width = 2 + config.channels.size() + config.digitalChannels;
        if (cells.size() < width || text::filledWidth(cells) > width)
            throw reading.error(Tr::tr("the sample has %1 fields, and the configuration calls for %2.")
                                    .arg(cells.size())
                                    .arg(width),
                                number);
        samples.add(
            text::parseNumber(cells[1], DecimalMark::Point).value_or(missing), number,
            [&](std::size_t channel) {
                const std::optional<double> raw = text::parseNumber(cells[2 + channel], DecimalMark::Point);
                if (!raw && !text::meansMissing(cells[2 + channel]))
                    throw reading.error(
                        Tr::tr("%1 is not a number.").arg(format::quoted(text::cellText(cells[2 + channel]))),
                        number);
                const bool isMarked = raw == missingMark && config.revision < 2013 &&
                                      config.channels[channel].largestRaw <= missingMark;
                return raw && !isMarked ? *raw : missing;
            });
    }
    return samples.finish(false);
}

template <class Stored>
double binaryValue(const char* bytes)
{
    const auto value = qFromLittleEndian<Stored>(bytes);
    return std::is_integral_v<Stored> && value == std::numeric_limits<Stored>::lowest() ? missing : value;
}

/// Binary data has no lines, so its flaws are placed by the number of the sample.
RawTable readBinary(QIODevice& data, const Config& config, Reading& reading)
{
    constexpr std::size_t numberAndStampBytes = 8;
    const std::size_t valueBytes = config.form == DataForm::Binary ? 2 : 4;
    const auto decode = config.form == DataForm::Binary     ? binaryValue<qint16>
                        : config.form == DataForm::Binary32 ? binaryValue<qint32>
                                                            : binaryValue<float>;
    std::vector<char> record(numberAndStampBytes + valueBytes * config.channels.size() +
                             2 * ((config.digitalChannels + 15) / 16));
    Samples samples(config, reading);
    qint64 previousNumber = 0;
    for (qint64 row = 1;
         !samples.isFull() && data.read(record.data(), std::ssize(record)) == std::ssize(record); ++row) {
        // Samples that do not count up mean that the layout is not the one described, and all else would be
        // noise.
        const qint64 number = qFromLittleEndian<quint32>(record.data());
        if (row > 1 && number != previousNumber + 1 && (number != previousNumber || number > 1))
            throw reading.error(
                Tr::tr("sample %1 is numbered %2, so the data is damaged or does not match its configuration.")
                    .arg(row)
                    .arg(number));
        previousNumber = number;
        const auto stamp = qFromLittleEndian<quint32>(&record[4]);
        samples.add(
            stamp == std::numeric_limits<quint32>::max() ? missing : stamp, row,
            [&](std::size_t channel) { return decode(&record[numberAndStampBytes + valueBytes * channel]); });
        if (row % 4096 == 0) {
            reading.job.checkpoint();
            reading.job.setProgress(0.9 * static_cast<double>(data.pos()) / static_cast<double>(data.size()));
        }
    }
    return samples.finish(data.bytesAvailable() >= std::ssize(record));
}

RawTable readData(QIODevice& data, const Config& config, qint64 linesBefore, Reading& reading)
{
    // The encoding on offer is that of the configuration, which holds the names.
    const std::vector<Offer> guesses = reading.guesses;
    RawTable table = config.form == DataForm::Ascii ? readAscii(data, config, linesBefore, reading)
                                                    : readBinary(data, config, reading);
    reading.guesses = guesses;
    return table;
}

/// Recorders disagree about the letter case of extensions.
QString sibling(const QString& path, const QString& suffix)
{
    const QFileInfo file(path);
    const QString wanted = file.completeBaseName() + '.' + suffix;
    for (const QString& name : file.dir().entryList({"*." + suffix}, QDir::Files)) {
        if (name.compare(wanted, Qt::CaseInsensitive) == 0)
            return file.dir().filePath(name);
    }
    return {};
}

} // namespace

QString configPathFor(const QString& path)
{
    if (path.endsWith(".cfg", Qt::CaseInsensitive))
        return path;
    return path.endsWith(".dat", Qt::CaseInsensitive) ? sibling(path, "cfg") : QString();
}

QString dataPathFor(const QString& configPath)
{
    return sibling(configPath, "dat");
}

RawTable readPair(const QString& configPath, Reading& reading)
{
    const QString given = std::exchange(reading.path, configPath);
    const Config config = parseConfig(text::readLines(*openFile(configPath), reading), 1, reading);
    const QString dataPath = dataPathFor(configPath);
    if (dataPath.isEmpty())
        throw reading.error(
            Tr::tr("its data file, with the same name and the extension .dat, is not beside it."));
    reading.path = dataPath;
    RawTable table = readData(*openFile(dataPath), config, 0, reading);
    reading.path = given;
    return table;
}

bool startsAsCombinedFile(QIODevice& device)
{
    return device.peek(40).toLower().contains("--- file type: cfg");
}

RawTable readCombined(QIODevice& device, Reading& reading)
{
    QByteArray configText;
    bool inConfig = false;
    for (qint64 line = 1; !device.atEnd() && configText.size() < 10'000'000; ++line) {
        const QByteArray text = device.readLine(limits::lineBytes);
        const QByteArray heading = text.left(40).toLower();
        if (!heading.contains("--- file type:")) {
            configText += inConfig ? text : QByteArray();
            continue;
        }
        inConfig = heading.contains("type: cfg");
        if (heading.contains("type: dat")) {
            QBuffer config(&configText);
            config.open(QIODevice::ReadOnly);
            return readData(device, parseConfig(text::readLines(config, reading), 2, reading), line, reading);
        }
    }
    throw reading.error(Tr::tr("the file has no data section."));
}

} // namespace fcas::comtrade
