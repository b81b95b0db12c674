#include "core/studies/settle/reading/PlainTables.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/Import.h"
#include "core/io/TimeBase.h"
#include "core/io/series/Spacing.h"
#include "core/io/text/Quantities.h"

namespace fcas::settle {
namespace {

bool isPrice(const Channel& channel)
{
    return headings::suggestsPrice(channel.name + ' ' + channel.unit);
}

std::vector<const Channel*> wantedChannels(const Recording& recording, Wanted wanted)
{
    const bool namesAnyPrice = std::ranges::any_of(recording.channels, isPrice);
    std::vector<const Channel*> found;
    for (const Channel& channel : recording.channels) {
        const bool isUnlabelled = channel.unit.isEmpty() && !headings::suggestsFrequency(channel.name) &&
                                  !headings::suggestsOtherQuantity(channel.name);
        if (wanted == Wanted::Prices
                ? isPrice(channel) || (!namesAnyPrice && isUnlabelled && !headings::suggestsPower(channel.name))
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
        const double divisor = wanted == Wanted::Scada ? perMegawatt(channel->unit).value_or(1) : 1;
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

} // namespace

bool readPlainTables(Reading& reading, Wanted wanted, SampleStore& store)
{
    reading.needs = Needs::ChannelsOnly;
    try {
        return readOneTable(reading, wanted, store);
    } catch (const InputError& error) {
        if (error.message().settingKey != "sheet")
            throw;
    }
    // A zip of several tables is read as a folder of them would be.
    const std::vector<Choice> members = std::ranges::find(reading.guesses, "sheet", &Offer::key)->choices;
    bool isSynthetic = false;
    for (const Choice& member : members) {
        reading.options.sheet = member.key;
        isSynthetic = readOneTable(reading, wanted, store) || isSynthetic;
    }
    return isSynthetic;
}

} // namespace fcas::settle
