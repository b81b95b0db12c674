#include "core/io/comtrade/Record.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/Limits.h"
#include "core/io/comtrade/Scaling.h"
#include "core/io/comtrade/Timing.h"
#include "core/io/packing/Contents.h"
#include "core/io/text/Cells.h"
#include "core/io/text/Numbers.h"

#include <QBuffer>
#include <QDir>
#include <QScopedValueRollback>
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
        m_table = {.format = "comtrade", .clock = config.start};
        for (qsizetype index = 0; const AnalogueChannel& channel : config.channels)
            m_table.columns.push_back({names[index++], channel.unit});
        reading.columnNames = names;
    }

    bool isFull() const
    {
        return m_table.lines.size() >= std::min(m_config.segments.back().lastSample, m_reading.rowLimit);
    }

    /// `raw(channel)` is `missing` where the recorder marked a reading so.
    template <class Raw>
    void add(double number, double stamp, qint64 line, const Raw& raw)
    {
        m_times.numbers.push_back(number);
        m_times.stamps.push_back(stamp);
        m_table.lines.push_back(static_cast<std::uint32_t>(line));
        for (std::size_t index = 0; index < m_table.columns.size(); ++index)
            m_table.columns[index].values.push_back(raw(index));
        if (m_table.lines.size() % 4096 == 0) {
            m_reading.job.checkpoint();
            m_reading.job.setProgress(0.9 * static_cast<double>(m_table.lines.size()) /
                                      static_cast<double>(m_config.segments.back().lastSample));
        }
    }

    RawTable finish(bool hasMore)
    {
        const std::size_t stated = m_config.segments.back().lastSample;
        if (!isFull()) {
            m_reading.warn(
                Tr::tr("The configuration states %1 samples and the data holds only %2, so it may have been "
                       "cut short.")
                    .arg(format::count(static_cast<qint64>(stated)), format::count(std::ssize(m_table.lines))));
        } else if (hasMore && m_table.lines.size() == stated) {
            m_reading.warn(Tr::tr("The data goes on past the %1 samples that the configuration states. The "
                                  "rest was left out.")
                               .arg(format::count(static_cast<qint64>(stated))));
        }
        scaleChannels(m_table, m_config, m_reading);
        constexpr std::size_t previewRows = 50;
        for (std::size_t row = 0; row < std::min(previewRows, m_table.lines.size()); ++row) {
            QStringList& cells = m_reading.firstRows.emplace_back();
            for (const RawTable::Column& column : m_table.columns)
                cells << (std::isnan(column.values[row]) ? QString()
                                                         : format::significant(column.values[row], 6));
        }
        timeSamples(m_table, std::move(m_times), m_config, m_reading);
        return std::move(m_table);
    }

private:
    const Config& m_config;
    Reading& m_reading;
    RawTable m_table;
    SampleTimes m_times;
};

RawTable readAscii(QIODevice& data, const Config& config, qint64 linesBefore, Reading& reading)
{
    Samples samples(config, reading);
    text::LineStream stream(data, 0, reading);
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
            text::parseUnscaled(cells[0]).value_or(missing),
            text::parseNumber(cells[1], DecimalMark::Point).value_or(missing), number,
            [&](std::size_t channel) {
                const std::optional<double> raw = text::parseUnscaled(cells[2 + channel]);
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
            static_cast<double>(number), stamp == std::numeric_limits<quint32>::max() ? missing : stamp, row,
            [&](std::size_t channel) { return decode(&record[numberAndStampBytes + valueBytes * channel]); });
    }
    return samples.finish(data.peek(std::ssize(record)).size() == std::ssize(record));
}

/// Recorders disagree about the letter case of extensions, and either half may have been compressed.
QString sibling(const QString& path, const QString& suffix)
{
    const QFileInfo file(packing::withoutCompression(path));
    const QString stem = file.completeBaseName();
    QString found;
    for (const QString& name : file.dir().entryList({"*." + suffix, "*." + suffix + ".?z"}, QDir::Files)) {
        const bool matches =
            packing::withoutCompression(name).compare(stem + '.' + suffix, Qt::CaseInsensitive) == 0;
        if (matches && (found.isEmpty() || (name.startsWith(stem) && !found.startsWith(stem))))
            found = name;
    }
    return found.isEmpty() ? found : file.dir().filePath(found);
}

} // namespace

QString configPathFor(const QString& path)
{
    const QString plain = packing::withoutCompression(path);
    if (plain.endsWith(".cfg", Qt::CaseInsensitive))
        return path;
    return plain.endsWith(".dat", Qt::CaseInsensitive) && QFileInfo::exists(path) ? sibling(path, "cfg")
                                                                                  : QString();
}

QString dataPathFor(const QString& configPath)
{
    return sibling(configPath, "dat");
}

Config readConfig(QIODevice& text, Reading& reading)
{
    return parseConfig(text::readLines(text, reading), 1, reading);
}

RawTable readData(QIODevice& data, const Config& config, Reading& reading, qint64 linesBefore)
{
    for (const Message& warning : config.warnings)
        reading.warn(warning.text, warning.settingKey);
    if (config.lineHz >= 10 && config.lineHz <= 500)
        reading.statedNominalHz = config.lineHz;
    reading.guess("date-order", labelOf(config.revision == 1991 ? DateOrder::MonthFirst : DateOrder::DayFirst));
    // The encoding on offer is that of the configuration, which holds the names.
    const QScopedValueRollback guesses(reading.guesses);
    return config.form == DataForm::Ascii ? readAscii(data, config, linesBefore, reading)
                                          : readBinary(data, config, reading);
}

RawTable readPair(const QString& configPath, Reading& reading)
{
    const QScopedValueRollback path(reading.path, configPath);
    std::optional<Config> config;
    packing::forEachContent(
        reading, [&](const packing::Content& content) { config = readConfig(content.device, reading); });
    const QString dataPath = dataPathFor(configPath);
    if (dataPath.isEmpty() || !config)
        throw reading.error(
            Tr::tr("its data file, with the same name and the extension .dat, is not beside it."));
    reading.path = dataPath;
    RawTable table;
    packing::forEachContent(
        reading, [&](const packing::Content& content) { table = readData(content.device, *config, reading); });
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
            return readData(device, parseConfig(text::readLines(config, reading), 2, reading), reading, line);
        }
    }
    throw reading.error(Tr::tr("the file has no data section."));
}

} // namespace fcas::comtrade
