#include "core/studies/settle/reading/PlainTables.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Formats.h"
#include "core/io/Headings.h"
#include "core/io/Import.h"
#include "core/io/TimeBase.h"
#include "core/io/series/Spacing.h"
#include "core/io/text/Quantities.h"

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
    if (wanted == Wanted::Scada)
        return perMegawatt(channel.unit).value_or(1);
    static const QRegularExpression cents(R"((?<![a-z])(c|ct|cents?)(?![a-z])|¢)");
    static const QRegularExpression dollars(R"(\$|aud|dollar)");
    const QString heading = (channel.name + ' ' + channel.unit).toLower();
    if (!heading.contains("kwh"))
        return 1;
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
        const bool isUnlabelled = channel.unit.isEmpty() && !headings::suggestsFrequency(channel.name) &&
                                  !headings::suggestsOtherQuantity(channel.name);
        if (wanted == Wanted::Prices ? isEnergyPrice(channel) || (!namesAnyPrice && isUnlabelled &&
                                                                  !headings::suggestsPower(channel.name))
                                     : !isPrice(channel) && (isUnlabelled || perMegawatt(channel.unit)))
            found.push_back(&channel);
    }
    return found;
}

/// A price belongs at the end of its interval. Output under an interval's heading is taken as AEMO gives it.
double shiftFor(const Recording& recording, Wanted wanted, Reading& reading)
{
    const double intervalS = typicalStep(recording.channels.front().trace.timesS());
    if (wanted == Wanted::Prices)
        return recording.stampsMark == StampsMark::IntervalStart ? intervalS : 0;
    if (recording.stampsMark != StampsMark::Instant)
        reading.warn(Tr::tr("Its times are those of intervals, and each reading was taken as a snapshot at the "
                            "start of its interval."));
    return recording.stampsMark == StampsMark::IntervalEnd ? -intervalS : 0;
}

void addSeries(const QString& name, const Recording& recording, Wanted wanted, SampleStore& store,
               Reading& reading)
{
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
    if (channels.empty() && wanted == Wanted::Scada && text::conversion(recording.channels.front().unit, "Wh"))
        throw reading.error(Tr::tr("it holds energies, and readings of power are needed here."));
    SampleTable table{Cadence::Unstated, shiftFor(recording, wanted, reading)};
    for (const Channel* channel : channels) {
        const QString own = headings::withoutUnit(channel->name);
        const QString owner = name.isEmpty() ? own : channels.size() > 1 ? name + ' ' + own : name;
        const double divisor = divisorOf(*channel, wanted, reading);
        std::vector<Sample>& samples = table.series[owner.toStdString()];
        for (std::size_t row = 0; row < times.size(); ++row)
            samples.push_back({startS + times[row], channel->trace.values()[row] / divisor});
    }
    store.add({}, std::move(table));
}

bool readOneTable(Reading& reading, Wanted wanted, SampleStore& store)
{
    bool isSynthetic = false;
    for (const auto& [name, recording, failure] : importEverySeries(reading)) {
        if (!recording) {
            reading.warn(Tr::tr("Left out. %1").arg(name + ": " + failure.text));
            continue;
        }
        addSeries(name, *recording, wanted, store, reading);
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

bool readPlainTables(Reading& reading, Wanted wanted, SampleStore& store)
{
    reading.needs = Needs::ChannelsOnly;
    bool isSynthetic = false;
    for (const QString& sheet : sheetsToRead(reading, wanted)) {
        reading.options.sheet = sheet;
        isSynthetic = readOneTable(reading, wanted, store) || isSynthetic;
    }
    return isSynthetic;
}

} // namespace fcas::settle
