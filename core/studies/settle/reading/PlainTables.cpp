#include "core/studies/settle/reading/PlainTables.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Formats.h"
#include "core/io/Headings.h"
#include "core/io/Import.h"
#include "core/io/TimeBase.h"
#include "core/io/series/Spacing.h"
#include "core/studies/settle/reading/Energies.h"

#include <QRegularExpression>

namespace fcas::settle {
namespace {

bool isPrice(const Channel& channel)
{
    return headings::suggestsPrice(channel.name + ' ' + channel.unit);
}

bool isEnergyPrice(const Channel& channel)
{
    static const QRegularExpression otherMarkets("raise|lower|fcas|regulation",
                                                 QRegularExpression::CaseInsensitiveOption);
    return isPrice(channel) && !channel.name.contains(otherMarkets);
}

/// How many of the column's unit make one MW, or one dollar for each MWh.
double divisorOf(const Channel& channel, Wanted wanted, const Reading& reading)
{
    if (wanted != Wanted::Prices)
        return perMegawatt(channel.unit).value_or(1);
    static const QRegularExpression cents(R"((?<![a-z])(c|ct|cents?)(?![a-z])|¢)");
    static const QRegularExpression dollars(R"(\$|aud|dollar)");
    const QString heading = (channel.name + ' ' + channel.unit).toLower();
    if (!heading.contains("kwh"))
        return headings::priceUnitIn(heading).contains(cents) ? 100 : 1;
    if (!heading.contains(cents) && !heading.contains(dollars))
        throw reading.error(
            Tr::tr("column %1 is a price for each kWh, and does not say whether in cents or dollars.")
                .arg(format::quoted(channel.name)));
    return heading.contains(cents) ? 0.1 : 0.001;
}

std::vector<const Channel*> wantedChannels(const Recording& recording, Wanted wanted)
{
    const bool namesAnyPrice = std::ranges::any_of(recording.channels, isPrice);
    std::vector<const Channel*> found;
    for (const Channel& channel : recording.channels) {
        const bool isUnlabelled = wanted != Wanted::Meter && channel.unit.isEmpty() &&
                                  !headings::suggestsFrequency(channel.name) &&
                                  !headings::suggestsOtherQuantity(channel.name);
        if (wanted == Wanted::Prices ? isEnergyPrice(channel) || (!namesAnyPrice && isUnlabelled &&
                                                                  !headings::suggestsPower(channel.name))
                                     : !isPrice(channel) && (isUnlabelled || perMegawatt(channel.unit)))
            found.push_back(&channel);
    }
    return found;
}

bool holdsMeans(const std::vector<const Channel*>& channels, Wanted wanted, std::optional<Readings> readings)
{
    static const QRegularExpression mean("(?<![a-z])(mean|average|avg)(?![a-z])",
                                         QRegularExpression::CaseInsensitiveOption);
    if (wanted != Wanted::Scada || readings)
        return wanted == Wanted::Meter || (wanted == Wanted::Scada && readings == Readings::Mean);
    return !channels.empty() &&
           std::ranges::all_of(channels, [](const Channel* channel) { return channel->name.contains(mean); });
}

/// A price or a mean belongs at the end of its interval. A snapshot under an interval's heading is at its
/// start, as AEMO gives it.
double shiftFor(const Recording& recording, bool belongsAtEnd, double intervalS)
{
    if (belongsAtEnd)
        return recording.stampsMark == StampsMark::IntervalStart ? intervalS : 0;
    return recording.stampsMark == StampsMark::IntervalEnd ? -intervalS : 0;
}

/// Prices and energies are often stamped when they were published, a few seconds after their interval. Returns
/// whether any time was moved.
bool moveToBoundaries(std::vector<double>& timesS)
{
    constexpr double furthestS = 60;
    const auto offBy = [](double timeS) { return std::remainder(timeS, dispatchIntervalS); };
    const double worstS =
        std::abs(offBy(std::ranges::max(timesS, {}, [&](double timeS) { return std::abs(offBy(timeS)); })));
    if (worstS < 0.001 || worstS > furthestS || typicalStep(timesS) < dispatchIntervalS - furthestS)
        return false;
    for (double& timeS : timesS)
        timeS -= offBy(timeS);
    return true;
}

/// In MW, or in dollars for each MWh.
std::map<QString, std::vector<double>> readingsOf(const std::vector<const Channel*>& channels, Wanted wanted,
                                                  std::optional<PowerUnit> unit, Reading& reading)
{
    std::map<QString, std::vector<double>> columns;
    QStringList unitless;
    for (const Channel* channel : channels) {
        const bool isOverridden = unit && wanted == Wanted::Scada;
        const double divisor =
            isOverridden ? perMegawatt(keyOf(*unit)).value_or(1) : divisorOf(*channel, wanted, reading);
        if (wanted == Wanted::Scada && !unit && channel->unit.isEmpty())
            unitless << channel->name;
        std::ranges::transform(channel->trace.values(),
                               std::back_inserter(columns[headings::withoutUnit(channel->name)]),
                               [&](double value) { return value / divisor; });
    }
    if (!unitless.isEmpty())
        reading.warn(Tr::tr("Output with no unit was read as MW: %1.").arg(format::list(unitless, 4)),
                     "power-unit");
    return columns;
}

void addSeries(const QString& name, const Recording& recording, Wanted wanted, SampleStore& store,
               Reading& reading, const Spelling& spelling)
{
    const std::optional<Readings> readings = spelling.readings;
    const Clock& clock = recording.clock;
    if (!clock.hasDate())
        throw reading.error(Tr::tr("its times have no dates, so they cannot be matched to trading intervals."));
    const auto times = recording.channels.front().trace.timesS();
    if (const auto change = series::findClockChange(times, clock))
        throw reading.error(Tr::tr("time jumps by an hour after %1, as daylight saving starts, so it is not "
                                   "market time. Add the zone to each stamp, or convert them to UTC+10.")
                                .arg(clock.text(times[change->row - 1])),
                            recording.lines[change->row]);
    const std::optional<double> universalS = clock.universalStartS();
    const double startS = universalS ? *universalS + marketOffsetS : clock.startS;

    const std::vector<const Channel*> channels = wantedChannels(recording, wanted);
    const bool mayBeEnergies = wanted == Wanted::Meter || (wanted == Wanted::Scada && channels.empty());
    std::vector<double> stampsS(times.begin(), times.end());
    for (double& stampS : stampsS)
        stampS += startS;
    if ((mayBeEnergies || wanted == Wanted::Prices) && moveToBoundaries(stampsS))
        reading.warn(
            Tr::tr("Its times are some seconds off the five-minute boundaries, and each was moved to the "
                   "nearest."));
    const double intervalS = std::round(1e3 * typicalStep(stampsS)) / 1e3;
    auto [columns, isSigned] =
        mayBeEnergies ? meansOfEnergies(recording, intervalS, spelling.importMeaning, reading) : MeanPowers();
    const bool areEnergies = !columns.empty();
    if (areEnergies && wanted == Wanted::Scada && readings == Readings::Snapshot)
        throw reading.error(Tr::tr("it holds energies, which cannot be snapshots."), 0, "readings");
    if (!areEnergies)
        columns = readingsOf(channels, wanted, spelling.powerUnit, reading);
    if (columns.empty() && wanted == Wanted::Meter)
        throw reading.error(
            Tr::tr("no column has a unit of energy or power in its heading, such as MWh or kWh."));

    const bool areMeans = areEnergies || holdsMeans(channels, wanted, readings);
    if (areMeans && recording.stampsMark == StampsMark::Instant)
        reading.warn(Tr::tr("Each time was taken as the end of its interval. A heading such as \"interval "
                            "start\" would say otherwise."));
    if (!areMeans && wanted == Wanted::Scada && !readings && recording.stampsMark != StampsMark::Instant)
        reading.warn(Tr::tr("Its times are those of intervals, and each reading was taken as a snapshot at the "
                            "start of its interval. If they are means, a spike is halved."),
                     "readings");
    SampleTable table{Cadence::Unstated,
                      shiftFor(recording, areMeans || wanted == Wanted::Prices, intervalS),
                      {},
                      areMeans,
                      isSigned};
    for (const auto& [own, values] : columns) {
        const QString owner = name.isEmpty() ? own : columns.size() > 1 ? name + ' ' + own : name;
        std::vector<Sample>& samples = table.series[owner.toStdString()];
        for (std::size_t row = 0; row < values.size(); ++row)
            samples.push_back({stampsS[row % stampsS.size()], values[row]});
    }
    store.add({}, std::move(table));
}

bool readOneTable(Reading& reading, Wanted wanted, SampleStore& store, const Spelling& spelling)
{
    bool isSynthetic = false;
    for (const auto& [name, recording, failure] : importEverySeries(reading)) {
        if (!recording) {
            reading.warn(Tr::tr("Left out. %1").arg(name + ": " + failure.text));
            continue;
        }
        addSeries(name, *recording, wanted, store, reading, spelling);
        isSynthetic = isSynthetic || recording->synthetic;
        for (const Message& warning : recording->warnings)
            reading.warn(warning.text, warning.settingKey);
        for (const Flaw& flaw : recording->flaws.all())
            reading.warn(flaw.describe());
    }
    return isSynthetic;
}

/// A zip of several tables is read as a folder of them would be. In a workbook, the sheets' names may say which
/// has the prices. An empty name leaves the choice to the reader.
QStringList sheetsToRead(Reading glance, Wanted wanted)
{
    glance.rowLimit = 10;
    glance.takesEverySeries = true;
    bool mustChoose = false;
    try {
        readAnyFormat(glance);
    } catch (const InputError& error) {
        mustChoose = error.message().settingKey == "sheet";
    }
    const auto offer = std::ranges::find(glance.guesses, "sheet", &Offer::key);
    QStringList sheets;
    for (const Choice& choice : offer != glance.guesses.end() ? offer->choices : std::vector<Choice>())
        sheets << choice.key;
    QStringList fitting = sheets;
    fitting.removeIf(
        [&](const QString& name) { return headings::suggestsPrice(name) != (wanted == Wanted::Prices); });
    const bool isSorted = !fitting.isEmpty() && fitting.size() < sheets.size();
    if (mustChoose)
        return isSorted ? fitting : sheets;
    return isSorted && !fitting.contains(offer->resolved) ? fitting.first(1) : QStringList{QString()};
}

} // namespace

bool readPlainTables(Reading& reading, Wanted wanted, SampleStore& store, std::optional<Readings> readings)
{
    return readPlainTables(reading, wanted, {.readings = readings}, store);
}

bool readPlainTables(Reading& reading, Wanted wanted, const Spelling& spelling, SampleStore& store)
{
    reading.needs = Needs::ChannelsOnly;
    bool isSynthetic = false;
    for (const QString& sheet : sheetsToRead(reading, wanted)) {
        reading.options.sheet = sheet;
        isSynthetic = readOneTable(reading, wanted, store, spelling) || isSynthetic;
    }
    return isSynthetic;
}

} // namespace fcas::settle
