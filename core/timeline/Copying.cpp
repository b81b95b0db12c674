#include "core/timeline/Copying.h"

#include "core/base/Format.h"
#include "core/base/Language.h"
#include "core/base/Tr.h"
#include "core/io/Formats.h"
#include "core/io/Import.h"
#include "core/io/packing/Contents.h"
#include "core/io/series/Spacing.h"
#include "core/signal/Extremes.h"
#include "core/timeline/Cache.h"
#include "core/timeline/Serial.h"

#include <QFileInfo>

#include <cmath>

namespace fcas::timeline {

static void transfer(Serial& io, FileCopy& copy)
{
    io(copy.name, copy.failure, copy.clock, copy.nominalHz, copy.column, copy.hasRivalColumn, copy.synthetic,
       copy.hasMonthFirst, copy.chunks, copy.warnings);
}

namespace {

/// Takes the rows from `row` on out of a table.
RawTable splitOff(RawTable& table, std::size_t row)
{
    RawTable rest = table;
    const auto divide = [row](auto& kept, auto& taken) {
        kept.resize(row);
        taken.erase(taken.begin(), taken.begin() + static_cast<std::ptrdiff_t>(row));
    };
    divide(table.timesS, rest.timesS);
    divide(table.lines, rest.lines);
    for (std::size_t column = 0; column < table.columns.size(); ++column)
        divide(table.columns[column].values, rest.columns[column].values);
    return rest;
}

std::optional<std::size_t> rowAfterClockChange(const RawTable& table)
{
    constexpr double nearlyAnHourS = 3000;
    const Envelope::Extremes stepsS = extremeSteps(table.timesS);
    if (stepsS.isEmpty() || std::max(-stepsS.least, stepsS.most) < nearlyAnHourS)
        return std::nullopt;
    const std::optional<series::ClockChange> change = series::findClockChange(table.timesS, table.clock);
    return change ? std::optional(change->row) : std::nullopt;
}

bool isBlank(const RawTable& table)
{
    return !table.lines.empty() && std::ranges::all_of(table.columns, [](const RawTable::Column& column) {
        return std::ranges::all_of(column.values, [](double value) { return std::isnan(value); });
    });
}

template <class Enum>
std::optional<Enum> guessed(const Reading& reading, const QString& key)
{
    const auto offer = std::ranges::find(reading.guesses, key, &Offer::key);
    for (const Enum value : allOf<Enum>()) {
        if (offer != reading.guesses.end() && offer->resolved == labelOf(value))
            return value;
    }
    return std::nullopt;
}

/// Power goes along with an event only where there is no doubt about its column or its unit.
bool hasSoundPower(const Recording& part)
{
    return part.powerMw && part.frequencyHz && part.powerMw->candidates.isEmpty() &&
           !part.powerMw->isUnitAssumed &&
           part.powerMw->trace.timesS().data() == part.frequencyHz->trace.timesS().data();
}

void describe(FileCopy& copy, const Recording& part)
{
    const Signal frequency = part.frequencyHz.value_or(Signal());
    copy.clock = part.clock;
    copy.nominalHz = part.band.nominalHz;
    copy.column = frequency.channelName;
    copy.hasRivalColumn = !frequency.candidates.isEmpty();
    copy.synthetic = part.synthetic;
    copy.warnings = frequency.warnings;
}

std::vector<Chunk> store(const Recording& part, qint64 startUs, bool withPower, StoreWriter& writer)
{
    const Trace& frequency = part.frequency();
    if (!(std::abs(part.clock.startS) < longestTimeS))
        throw part.error(Tr::tr("its times are too large to be seconds."), "time-unit");
    std::vector<qint64> timesUs(frequency.size());
    std::ranges::transform(frequency.timesS(), timesUs.begin(),
                           [startUs](double timeS) { return startUs + toMicroseconds(timeS); });
    if (std::ranges::adjacent_find(timesUs) != timesUs.end())
        throw part.error(Tr::tr("its rows are less than a microsecond apart."), "time-unit");
    return writer.add(timesUs, frequency.values(),
                      withPower ? part.power().values() : std::span<const double>());
}

/// Takes the slabs of one file, in order.
class Copier {
public:
    Copier(FileCopy& copy, Reading& reading, StoreWriter& writer)
        : m_copy(copy), m_reading(reading), m_writer(writer)
    {
        reading.keepsBlankColumns = true;
    }

    void add(RawTable table)
    {
        while (const std::optional<std::size_t> row = rowAfterClockChange(table)) {
            RawTable rest = splitOff(table, *row);
            addPart(std::exchange(table, std::move(rest)));
        }
        addPart(std::move(table));
    }

    void finish()
    {
        if (m_copy.chunks.empty())
            throw m_reading.error(Tr::tr("there is no column of numbers apart from time."));
        // Each slab is put in order by itself.
        if (m_parts > 1 && 4 * m_reading.flaws.count(FlawKind::OutOfOrder) > m_rows)
            throw m_reading.error(
                Tr::tr("the rows of this long file are in no order. Sort them by time first."));
        // Gaps and the order of dates are judged over the whole archive.
        std::ranges::copy_if(
            m_reading.warnings, std::back_inserter(m_copy.warnings), [](const Message& warning) {
                return warning.settingKey != "longest-step" && warning.settingKey != "date-order";
            });
        for (const Flaw& flaw : m_reading.flaws.all()) {
            if (flaw.kind != FlawKind::Gap && flaw.kind != FlawKind::Missing &&
                (flaw.column.isEmpty() || flaw.column == m_copy.column))
                m_copy.warnings.push_back({flaw.describe()});
        }
    }

private:
    void addPart(RawTable table)
    {
        if (m_parts == 0 ? isBlank(table) : table.lines.empty())
            return;
        table.loneRowStepS = table.loneRowStepS.value_or(1);
        const bool isDayFirstAssumed = table.clock.isDayFirstAssumed;
        const Recording part = interpretPart(std::move(table), m_reading);
        part.frequency();
        m_reading.flaws = part.flaws;
        if (m_parts++ == 0) {
            describe(m_copy, part);
            readTheRestLike(part);
        }
        m_copy.clock.isDayFirstAssumed |= isDayFirstAssumed;
        m_copy.hasMonthFirst |= guessed<DateOrder>(m_reading, "date-order") == DateOrder::MonthFirst;
        const std::vector<Chunk> added = store(part, startUsOf(part), m_keepsPower && part.powerMw, m_writer);
        m_copy.chunks.insert(m_copy.chunks.end(), added.begin(), added.end());
        m_rows += static_cast<qint64>(part.rows);
    }

    void readTheRestLike(const Recording& first)
    {
        ImportOptions& options = m_reading.options;
        options.frequency = m_copy.column;
        options.frequencyForm = first.frequencyForm;
        options.nominalHz = first.band.nominalHz;
        options.timeUnit = guessed<TimeUnit>(m_reading, "time-unit");
        m_keepsPower = hasSoundPower(first);
        if (m_keepsPower && first.powerMw)
            options.power = first.powerMw->channelName;
    }

    /// Without dates, a slab does not know by itself how far into the file it lies.
    qint64 startUsOf(const Recording& part) const
    {
        constexpr qint64 dayUs = 86'400'000'000;
        qint64 startUs = toMicroseconds(std::clamp(part.clock.startS, -longestTimeS, longestTimeS));
        if (m_copy.chunks.empty())
            return startUs;
        const qint64 lastUs = m_copy.chunks.back().lastUs;
        if (m_reading.options.stepS)
            return lastUs + toMicroseconds(*m_reading.options.stepS);
        while (part.clock.kind == Clock::Kind::TimeOfDay && startUs < lastUs - dayUs / 2)
            startUs += dayUs;
        return startUs;
    }

    FileCopy& m_copy;
    Reading& m_reading;
    StoreWriter& m_writer;
    qint64 m_parts = 0;
    qint64 m_rows = 0;
    bool m_keepsPower = false;
};

QString copyNameOf(const QString& path, const QString& member)
{
    return QFileInfo(path).fileName() + (member.isEmpty() ? QString() : '/' + member);
}

bool mayHoldReadings(const packing::Content& content)
{
    return !content.isMember || useOfFileNamed(content.name).has_value();
}

/// What one thread copies of a file: all of it, or its share of the members of a zip.
class Share {
public:
    Share(const QString& path, const ImportOptions& options, StoreWriter& writer, Job& job)
        : m_reading{path, options, job}, m_writer(writer)
    {
    }

    /// `onSlab` is told how far into its member each slab ends.
    std::vector<FileCopy> copy(Archive::Part part, const std::function<void(double)>& onSlab)
    {
        // Damage shows only once a member has been read, and ends the walk. It is taken up again after that.
        for (std::size_t done = 0;; done = m_seen) {
            m_seen = 0;
            try {
                packing::forEachContent(
                    m_reading,
                    [&](const packing::Content& content) {
                        if (m_seen++ >= done && mayHoldReadings(content))
                            copyMember(content, onSlab);
                    },
                    part);
                return m_copies;
            } catch (const InputError& error) {
                const bool isOfLast = m_seen > done && !m_copies.empty();
                const QString name = isOfLast ? m_copies.back().name : copyNameOf(m_reading.path, {});
                (isOfLast ? m_copies.back() : m_copies.emplace_back()) = FileCopy{name, error.message()};
                if (!name.contains('/'))
                    return m_copies;
            }
        }
    }

private:
    void copyMember(const packing::Content& content, const std::function<void(double)>& onSlab)
    {
        Reading reading = m_reading;
        FileCopy& copy = m_copies.emplace_back(FileCopy{copyNameOf(reading.path, reading.member)});
        double doneShare = 0;
        try {
            Copier copier(copy, reading, m_writer);
            readInSlabs(content, reading, [&](RawTable table) {
                copier.add(std::move(table));
                const double share = std::clamp(reading.job.progress(), doneShare, 1.0);
                onSlab(share - std::exchange(doneShare, share));
            });
            copier.finish();
        } catch (const InputError& error) {
            copy = {copy.name, error.message()};
        }
        onSlab(1 - doneShare);
    }

    Reading m_reading;
    StoreWriter& m_writer;
    std::vector<FileCopy> m_copies;
    std::size_t m_seen = 0;
};

/// One, for a file that is not a zip.
std::size_t entriesIn(const QString& path, Job& job)
{
    const Reading reading{path, {}, job};
    try {
        const std::unique_ptr<QFile> file = openWithinLimit(reading);
        return startsAsZip(*file) ? std::max<std::size_t>(1, Archive(*file, reading).names().size()) : 1;
    } catch (const InputError&) {
        // Reading it will say what is wrong.
        return 1;
    }
}

std::vector<FileCopy> copyAfresh(const QString& path, const ImportOptions& options, StoreWriter& writer,
                                 Job& job, const std::function<void(double)>& advance)
{
    const std::size_t entries = entriesIn(path, job);
    std::vector<std::vector<FileCopy>> shares(std::min(entries, job.threads()));
    job.forEach(shares.size(), [&](std::size_t index) {
        Job part(job, shares.size());
        shares[index] = Share(path, options, writer, part).copy({index, shares.size()}, [&](double share) {
            advance(share / static_cast<double>(entries));
        });
    });
    std::vector<FileCopy> copies;
    for (const std::vector<FileCopy>& share : shares)
        copies.insert(copies.end(), share.begin(), share.end());
    std::ranges::stable_sort(copies, {}, &FileCopy::name);
    const auto repeats = std::ranges::unique(copies, [](const FileCopy& one, const FileCopy& other) {
        return one.failure && one.name == other.name && one.failure == other.failure;
    });
    copies.erase(repeats.begin(), repeats.end());
    if (copies.empty())
        copies.push_back(
            {copyNameOf(path, {}), fileError(path, 0, Tr::tr("the archive holds no recordings.")).message()});
    return copies;
}

QString purposeOf(const Settings& import)
{
    // Warnings are kept in words, so the language counts. The band does not.
    QStringList parts{"frequency 1", keyOf(spoken())};
    for (const auto& [key, text] : import.values()) {
        if (key != "band" && key != "graze")
            parts << text;
    }
    return parts.join('\n');
}

} // namespace

std::vector<FileCopy> copyFile(const QString& path, const Settings& import, Job& job,
                               const std::function<void(double)>& advance)
{
    const QString cachePath = cachePathFor(path, purposeOf(import));
    StorePtr kept = Store::inFile(cachePath);
    std::vector<FileCopy> copies;
    try {
        copies = fromBytes<std::vector<FileCopy>>(kept->index());
        markAsUsed(cachePath);
        advance(1);
    } catch (const Damaged&) {
        QFile::remove(cachePath);
        StoreWriter writer(cachePath);
        copies = copyAfresh(path, import.as<ImportOptions>(), writer, job, advance);
        // A failure may pass, as when the disk was full or the file was locked.
        const bool isWhole =
            std::ranges::none_of(copies, [](const FileCopy& copy) { return copy.failure.has_value(); });
        kept = writer.finish(isWhole ? toBytes(copies) : QByteArray());
    }
    for (FileCopy& copy : copies)
        copy.store = kept;
    return copies;
}

FileCopy copyRecording(const Recording& recording)
{
    StoreWriter writer;
    FileCopy copy{recording.name};
    describe(copy, recording);
    copy.chunks = store(recording, toMicroseconds(recording.clock.startS), hasSoundPower(recording), writer);
    copy.store = writer.finish();
    return copy;
}

Recording glanceAt(const QString& copyName, Reading& reading)
{
    struct Seen : std::exception {};
    constexpr std::size_t glanceRows = 10'000;
    reading.rowLimit = glanceRows;
    Recording found;
    try {
        packing::forEachContent(reading, [&](const packing::Content& content) {
            if (copyNameOf(reading.path, reading.member) != copyName)
                return;
            readInSlabs(content, reading, [&](RawTable table) {
                if (const std::optional<std::size_t> row = rowAfterClockChange(table))
                    splitOff(table, *row);
                found = interpretPart(std::move(table), reading);
            });
            throw Seen();
        });
    } catch (const Seen&) {
        found.unusedOptions = reading.unusedOptions();
        return found;
    }
    throw reading.error(Tr::tr("the archive holds no recordings."));
}

} // namespace fcas::timeline
