#include "core/studies/verify/sites/SiteLogs.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/Import.h"
#include "core/io/Limits.h"
#include "core/io/Roles.h"
#include "core/io/SecondFile.h"
#include "core/io/TimeBase.h"
#include "core/studies/verify/sites/NotSites.h"
#include "core/study/Source.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <cmath>
#include <mutex>

namespace fcas::verify {
namespace {

/// What one file gave.
struct Part {
    std::vector<SiteLog> sites;
    std::vector<Message> warnings;
    bool synthetic = false;
    /// Of a log that holds one site.
    QString powerColumn = {};
};

Message unitOfTableIsAssumed()
{
    return {Tr::tr("Power has no unit, and was read as MW."), "site-unit"};
}

/// The flags for power count for the sites, unless they have settings of their own.
ImportOptions optionsForSites(const Recording& frequency, const VerifySettings& settings)
{
    const ImportOptions& given = frequency.options;
    return {.power = settings.siteColumn,
            .powerUnit = settings.siteUnit ? settings.siteUnit : given.powerUnit,
            .powerSign = settings.siteSign.value_or(given.powerSign),
            .dateOrder = given.dateOrder,
            .powerBaseMw = given.powerBaseMw,
            .registerSign = given.registerSign};
}

/// A site that fills only some of a table's rows has a slower step of its own, and not a gap in every other.
SiteLog siteOf(const QString& name, const Trace& powerMw, double shiftS)
{
    std::vector<double> timesS;
    std::vector<double> values;
    for (std::size_t row = 0; row < powerMw.size(); ++row) {
        if (!std::isnan(powerMw.values()[row])) {
            timesS.push_back(powerMw.timesS()[row] + shiftS);
            values.push_back(powerMw.values()[row]);
        }
    }
    if (timesS.size() < 2)
        return {.name = name, .fault = {Tr::tr("It has no readings.")}};
    // The mean of the ordinary steps is not thrown by jitter or by rounded stamps, as the median is.
    const double longestS = 1.8 * typicalStep(timesS);
    double coveredS = 0;
    double steps = 0;
    for (std::size_t row = 1; row < timesS.size(); ++row) {
        if (const double stepS = timesS[row] - timesS[row - 1]; stepS <= longestS) {
            coveredS += stepS;
            ++steps;
        }
    }
    return {name, {share(std::move(timesS)), share(std::move(values)), longestS}, coveredS / steps};
}

/// Each column that can be a site's power.
Part fromColumns(const Recording& table, const ImportOptions& options, double shiftS, const QStringList& taken)
{
    Part part{.synthetic = table.synthetic};
    const auto hasPowerUnit = [](const Channel& channel) { return perMegawatt(channel.unit).has_value(); };
    const bool mostHaveUnits =
        2 * std::ranges::count_if(table.channels, hasPowerUnit) > std::ssize(table.channels);
    const auto isTarget = [](const Channel& channel) { return headings::suggestsTarget(channel.name); };
    const bool hasOthers = !std::ranges::all_of(table.channels, isTarget);
    QStringList leftOut;
    bool assumesUnit = false;
    for (const Channel& channel : table.channels) {
        if (taken.contains(channel.name))
            continue;
        const bool mayBePower = hasPowerUnit(channel) || (channel.unit.isEmpty() && !mostHaveUnits &&
                                                          !headings::suggestsFrequency(channel.name) &&
                                                          !headings::suggestsOtherQuantity(channel.name));
        if (!mayBePower || isNamedAsTotal(channel.name) || (isTarget(channel) && hasOthers)) {
            leftOut << channel.name;
            continue;
        }
        assumesUnit = assumesUnit || (channel.unit.isEmpty() && !options.powerUnit);
        const double perMw =
            perMegawatt(options.powerUnit ? keyOf(*options.powerUnit) : channel.unit).value_or(1) *
            (options.powerSign == PowerSign::Load ? -1 : 1);
        part.sites.push_back(siteOf(headings::withoutUnit(channel.name),
                                    channel.trace.mapped([&](double, double value) { return value / perMw; }),
                                    shiftS));
    }
    if (const std::optional<std::size_t> total = findTotal(part.sites)) {
        leftOut << part.sites[*total].name;
        part.sites.erase(part.sites.begin() + static_cast<std::ptrdiff_t>(*total));
    }
    if (assumesUnit)
        part.warnings.push_back(unitOfTableIsAssumed());
    if (!leftOut.isEmpty())
        part.warnings.push_back({Tr::tr("Columns that do not look like one site's power were left out: %1.")
                                     .arg(format::list(leftOut, 5))});
    return part;
}

/// A home logs solar, battery and grid power alike, and a verdict on the wrong one would look sound.
void requireOnePower(const Recording& log)
{
    static const QRegularExpression plain("^((active|real)[ _]?)?(p|power)$",
                                          QRegularExpression::CaseInsensitiveOption);
    QStringList powers;
    for (const Channel& channel : log.channels) {
        if (perMegawatt(channel.unit) || (channel.unit.isEmpty() && headings::suggestsPower(channel.name)))
            powers << channel.name;
    }
    if (powers.size() > 1 && log.powerMw && !headings::withoutUnit(log.powerMw->channelName).contains(plain))
        throw log.error(Tr::tr("several columns could be the site's power, so one must be named: %1.")
                            .arg(format::list(powers, 6)),
                        "site-column");
}

/// Reads the logs of one file onto the frequency record's clock.
class FileOfSites {
public:
    FileOfSites(const Recording& frequency, const VerifySettings& settings, const QString& path, Job& job)
        : m_frequency(frequency), m_offsetS(settings.siteOffsetS),
          m_reading{.path = path,
                    .options = optionsForSites(frequency, settings),
                    .job = job,
                    .needs = Needs::ChannelsOnly}
    {
    }

    Part asTable()
    {
        m_reading.keepsBlankColumns = true;
        std::vector<NamedSeries> series = importEverySeries(m_reading);
        if (!series.front().name.isEmpty() || !m_reading.options.power.isEmpty() || !series.front().recording)
            return fromSeries(std::move(series));
        const Recording& table = *series.front().recording;
        Part part = fromColumns(table, m_reading.options, shiftOf(table), {});
        part.warnings.insert(part.warnings.end(), table.warnings.begin(), table.warnings.end());
        noteDateOrder(part);
        return part;
    }

    Part asLog()
    {
        try {
            std::vector<NamedSeries> series = readIfPlain();
            return fromSeries(series.empty() ? importEverySeries(m_reading) : std::move(series));
        } catch (const InputError& error) {
            return {{{.name = stem(), .fault = error.message()}}};
        }
    }

private:
    /// Finding the layout of a short log costs more than reading it, so a glance is tried first. It is trusted
    /// only for a file with commas between its cells, and no doubt or flaw of any kind.
    std::vector<NamedSeries> readIfPlain() const
    {
        Reading glance = m_reading;
        glance.linesSampled = 30;
        try {
            std::vector<NamedSeries> series = importEverySeries(glance);
            const std::optional<Recording>& log = series.front().recording;
            const bool hasCommas = std::ranges::any_of(glance.guesses, [](const Offer& guess) {
                return guess.key == "delimiter" && guess.resolved == labelOf(Delimiter::Comma);
            });
            const bool isPlain = hasCommas && series.size() == 1 && log && glance.warnings.empty() &&
                                 log->warnings.empty() && log->flaws.all().empty();
            return isPlain ? series : std::vector<NamedSeries>();
        } catch (const InputError&) {
            return {};
        }
    }

    QString stem() const { return QFileInfo(m_reading.path).completeBaseName(); }

    /// The recording of frequency may have settled what the log alone could not.
    void noteDateOrder(Part& part) const
    {
        if (!m_dateNote)
            return;
        std::erase_if(part.warnings, [](const Message& warning) { return warning.settingKey == "date-order"; });
        part.warnings.push_back(*m_dateNote);
    }

    double shiftOf(const Recording& log)
    {
        const std::optional<Alignment> aligned = align(m_frequency, log, m_offsetS);
        if (!aligned)
            throw log.error(Tr::tr("its clock and that of %1 cannot be compared, as only one has a date or a "
                                   "zone. Give the correction to apply.")
                                .arg(m_frequency.name),
                            "site-offset");
        m_dateNote = aligned->note ? aligned->note : m_dateNote;
        return aligned->shiftS;
    }

    Part fromSeries(std::vector<NamedSeries> series)
    {
        Part part{.warnings = m_reading.warnings};
        for (NamedSeries& one : series) {
            m_reading.job.checkpoint();
            SiteLog& site = part.sites.emplace_back(
                SiteLog{.name = one.name.isEmpty() ? stem() : one.name, .fault = one.failure});
            if (!one.recording)
                continue;
            Recording& log = *one.recording;
            try {
                Reading roles{m_reading.path, m_reading.options, m_reading.job};
                assignPower(log, roles);
                if (m_reading.options.power.isEmpty())
                    requireOnePower(log);
                site = siteOf(site.name, log.power(), shiftOf(log));
            } catch (const InputError& error) {
                site.fault = error.message();
                continue;
            }
            const Signal power = log.powerMw.value_or(Signal());
            for (const Message& warning : power.warnings)
                part.warnings.push_back(
                    warning.pointingAt(warning.settingKey == "power-unit" ? "site-unit" : "site-column"));
            std::ranges::copy(log.warnings, std::back_inserter(part.warnings));
            part.synthetic = part.synthetic || log.synthetic;
            part.powerColumn = power.channelName;
        }
        noteDateOrder(part);
        return part;
    }

    const Recording& m_frequency;
    std::optional<double> m_offsetS;
    Reading m_reading;
    std::optional<Message> m_dateNote;
};

SiteLogs joined(std::vector<Part> parts)
{
    constexpr std::size_t mostWarnings = 8;
    SiteLogs logs;
    QHash<QString, int> counts;
    for (const Part& part : parts) {
        for (const Message& warning : part.warnings)
            ++counts[warning.text];
    }
    for (Part& part : parts) {
        for (const Message& warning : part.warnings) {
            const bool isOfFew = parts.size() > 3 && part.sites.size() == 1 && counts[warning.text] <= 2;
            const Message placed{isOfFew ? Tr::tr("In %1: %2").arg(part.sites.front().name, warning.text)
                                         : Tr::tr("In the sites' logs: %1").arg(warning.text),
                                 isAboutSites(warning.settingKey) ||
                                         siteImportKeys().contains(warning.settingKey)
                                     ? warning.settingKey
                                     : QString()};
            if (logs.warnings.size() < mostWarnings &&
                std::ranges::count(logs.warnings, placed.text, &Message::text) == 0)
                logs.warnings.push_back(placed);
        }
        std::ranges::move(part.sites, std::back_inserter(logs.sites));
        logs.synthetic = logs.synthetic || part.synthetic;
    }
    return logs;
}

/// The recording of frequency may lie among the logs. It is a site if it logs power as the others do, and is
/// not their total.
void settleOwnLog(std::vector<Part>& parts, std::size_t place)
{
    Part own = std::exchange(parts[place], {});
    if (own.powerColumn.isEmpty() || own.sites.size() != 1)
        return;
    std::vector<SiteLog> all = own.sites;
    for (const Part& part : parts)
        std::ranges::copy(part.sites, std::back_inserter(all));
    const QString name = own.sites.front().name;
    const bool isSite =
        (all.size() == 1 || std::ranges::count(parts, own.powerColumn, &Part::powerColumn) > 0) &&
        !isNamedAsTotal(name) && findTotal(all) != 0;
    if (isSite)
        parts[place] = std::move(own);
    else
        parts[place].warnings.push_back(
            {Tr::tr("%1 supplies the frequency. Its power was not added, as it does not look like one site's.")
                 .arg(format::quoted(name))});
}

SiteLogs readFiles(const Recording& frequency, const VerifySettings& settings, Job& job)
{
    if (!QFileInfo(settings.sites).isDir())
        return joined({FileOfSites(frequency, settings, settings.sites, job).asTable()});
    QStringList files = filesOf({.paths = {settings.sites}});
    const qsizetype exports = files.removeIf(isOwnExport);
    if (static_cast<std::size_t>(files.size()) > limits::series)
        throw fileError(
            settings.sites, 0,
            Tr::tr("the folder holds more than the limit of %1 logs.").arg(format::count(limits::series)));
    std::vector<Part> parts(static_cast<std::size_t>(files.size()));
    std::atomic<double> done = 0;
    job.forEach(parts.size(), [&](std::size_t index) {
        // The files are shared out among the threads, so each is read by one.
        Job alone(job, job.threads());
        parts[index] = FileOfSites(frequency, settings, files.at(static_cast<qsizetype>(index)), alone).asLog();
        job.setProgress((done += 1) / static_cast<double>(parts.size()));
    });
    const QFileInfo own(frequency.path);
    const auto found = std::ranges::find_if(
        files, [&](const QString& file) { return file.endsWith(own.fileName()) && QFileInfo(file) == own; });
    if (found != files.end())
        settleOwnLog(parts, static_cast<std::size_t>(found - files.begin()));
    SiteLogs logs = joined(std::move(parts));
    removeTotalsAndCopies(logs);
    if (exports > 0)
        logs.warnings.push_back(
            {Tr::tr("Files in the folder of logs that this program exported were left out: %1.")
                 .arg(format::count(exports))});
    return logs;
}

/// All that the logs, as read, depend on.
struct Fingerprint {
    QStringList names;
    std::vector<qint64> stamps;
    Clock::Kind clockKind;
    std::vector<std::optional<double>> numbers;
    std::optional<PowerUnit> unit;
    PowerSign sign;
    std::optional<DateOrder> dateOrder;
    std::optional<RegisterSign> registerSign;

    bool operator==(const Fingerprint&) const = default;
};

} // namespace

std::shared_ptr<const SiteLogs> readSites(const Recording& frequency, const VerifySettings& settings, Job& job)
{
    const ImportOptions options = optionsForSites(frequency, settings);
    if (options.powerUnit == PowerUnit::PerUnit)
        throw UsageError(Tr::tr("The sites' logs must be in W, kW or MW."), "site-unit");
    if (settings.sites == ownColumns) {
        const QStringList taken{frequency.frequencyHz.value_or(Signal()).channelName, settings.trajectory};
        return std::make_shared<const SiteLogs>(
            joined({fromColumns(frequency, options, settings.siteOffsetS.value_or(0), taken)}));
    }

    const Fingerprint wanted{
        {settings.sites, frequency.path, options.power, Tr::tr("none")},
        stampsOf({.paths = {settings.sites}}),
        frequency.clock.kind,
        {frequency.clock.startS, frequency.clock.universalStartS(), frequency.durationS, settings.siteOffsetS},
        options.powerUnit,
        options.powerSign,
        options.dateOrder,
        options.registerSign};
    static std::mutex guard;
    static std::optional<Fingerprint> kept;
    static std::shared_ptr<const SiteLogs> keptLogs;
    if (const std::scoped_lock lock(guard); kept == wanted)
        return keptLogs;
    try {
        auto logs = std::make_shared<const SiteLogs>(readFiles(frequency, settings, job));
        const std::scoped_lock lock(guard);
        kept = wanted;
        return keptLogs = std::move(logs);
    } catch (const InputError& error) {
        throw InputError(isAboutSites(error.message().settingKey) || error.message().settingKey == "date-order"
                             ? error.message()
                             : error.message().pointingAt("sites"));
    }
}

} // namespace fcas::verify
