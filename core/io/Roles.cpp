#include "core/io/Roles.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/roles/FrequencyForms.h"
#include "core/io/roles/Ranking.h"

#include <cmath>

namespace fcas {
namespace {

using Channels = std::vector<const Channel*>;
using Test = std::function<bool(const Channel&)>;

QStringList namesIn(const Channels& channels)
{
    QStringList names;
    for (const Channel* channel : channels)
        names << channel->name;
    return names;
}

/// AEMO's channels are named after units and constraints, in which an F or a LOAD means nothing.
bool mayHaveRole(const Recording& recording, const Channel& channel)
{
    return recording.format != "aemo" || !channel.unit.isEmpty() || channel.name.endsWith("VALUE");
}

/// Without a test, all of them.
Channels channelsWhere(const Recording& recording, const Test& test = {})
{
    Channels found;
    for (const Channel& channel : recording.channels) {
        if (!test || (mayHaveRole(recording, channel) && test(channel)))
            found.push_back(&channel);
    }
    return found;
}

bool isNamedAsFrequency(const Channel& channel)
{
    return headings::suggestsFrequency(channel.name) || channel.unit == "Hz" || channel.unit == "mHz";
}

bool isNamedAsPower(const Channel& channel)
{
    return headings::suggestsPower(channel.name + ' ' + channel.unit) && !headings::suggestsPrice(channel.name);
}

/// A number counts the columns of the file, as the user sees them, where the file has columns. The name of a
/// plant stands for the one of its columns that suits the role.
const Channel& chosenChannel(const Recording& recording, const Reading& reading, const QString& wanted,
                             const QString& key, const Test& suits)
{
    if (const std::optional<std::size_t> column = findColumn(reading.columnNames, wanted))
        return recording.channel(reading.columnNames[static_cast<qsizetype>(*column)], key);
    const Channels partly = channelsWhere(recording, [&](const Channel& channel) {
        return suits(channel) && (channel.name.startsWith(wanted + ' ', Qt::CaseInsensitive) ||
                                  channel.name.endsWith(' ' + wanted, Qt::CaseInsensitive));
    });
    const bool isExact = findColumn(namesIn(channelsWhere(recording)), wanted).has_value();
    return partly.size() == 1 && !isExact ? *partly.front() : recording.channel(wanted, key);
}

/// From the surest kind of evidence that any column has. A column that is only a set point, or never moves,
/// gives way to a better one with less sure evidence.
roles::Ranking frequencyCandidates(const Recording& recording, const ImportOptions& options)
{
    const auto formOf = [&](const Channel& channel) { return roles::judgeForm(channel, options).form; };
    const auto isSpeed = [](const Channel& channel) {
        return headings::suggestsSpeed(channel.name) && (channel.unit == "pu" || channel.unit == "rad/s");
    };
    const std::array<Test, 5> tests{
        [&](const Channel& channel) {
            return isNamedAsFrequency(channel) && roles::nominalOf(channel, 1, options) && formOf(channel);
        },
        [&](const Channel& channel) {
            return isNamedAsFrequency(channel) && !perMegawatt(channel.unit) && formOf(channel);
        },
        [&](const Channel& channel) { return isSpeed(channel) && formOf(channel); },
        [&](const Channel& channel) { return roles::readsLikeFrequency(channel, recording.stepS, options); },
        [&](const Channel& channel) {
            return isNamedAsFrequency(channel) && roles::judgeForm(channel, options).isAmbiguous;
        }};
    roles::Ranking makeshift;
    for (const Test& test : tests) {
        const Channels found = channelsWhere(recording, test);
        if (found.empty())
            continue;
        roles::Ranking ranking = roles::rank(found);
        if (!ranking.isMakeshift && !ranking.isConstant)
            return ranking;
        if (makeshift.leaders.empty())
            makeshift = std::move(ranking);
    }
    return makeshift;
}

Signal signalFrom(const roles::Ranking& ranking, bool chosen, const QString& key)
{
    const Channel& first = *ranking.leaders.front();
    const bool isPower = key == "power";
    Signal signal{first.name, first.trace, chosen};
    const auto note = [&](const QString& text, const Channels& others, const QString& settingKey) {
        signal.warnings.push_back(
            {text.arg(format::quoted(first.name), format::list(namesIn(others), 6)), settingKey});
    };
    if (ranking.leaders.size() > 1) {
        signal.candidates = namesIn(ranking.leaders);
        note(isPower ? Tr::tr("Several columns could be the power: %2. %1 was used.")
                     : Tr::tr("Several columns could be the frequency: %2. %1 was used."),
             ranking.leaders, key);
    } else if (ranking.isMakeshift) {
        signal.warnings.push_back(
            {Tr::tr("Column %1 was used, though its name suggests a set point, a limit or an "
                    "extreme, and not the reading itself.")
                 .arg(format::quoted(first.name)),
             key});
    } else if (!ranking.passedOver.empty()) {
        note(isPower
                 ? Tr::tr("Column %1 was taken as the power. These were passed over for their names: %2.")
                 : Tr::tr("Column %1 was taken as the frequency. These were passed over for their names: %2."),
             ranking.passedOver, {});
    }
    return signal;
}

Message formIsUnknown(const Channel& channel, bool isAmbiguous)
{
    const QString text = isAmbiguous
                             ? Tr::tr("column %1 could be a deviation in Hz, in mHz or in per unit, and "
                                      "nothing in the file says which.")
                             : Tr::tr("column %1 is neither near 50 or 60 Hz nor a small deviation in Hz.");
    return {text.arg(format::quoted(channel.name)), "frequency-unit"};
}

double settleNominal(const Recording& recording, const Channel& channel, FrequencyForm form,
                     const Reading& reading)
{
    const ImportOptions& options = reading.options;
    const std::optional<double> scale = roles::perHertz(form);
    if (!scale)
        return options.nominalHz.value_or(
            reading.statedNominalHz.value_or(headings::nominalIn(channel.name).value_or(50)));
    const std::optional<double> found = roles::nominalOf(channel, *scale, options);
    if (!found || *found != options.nominalHz.value_or(*found)) {
        throw recording.error(Tr::tr("the readings in column %1 are not near a nominal frequency of %2.")
                                  .arg(format::quoted(channel.name), options.nominalHz
                                                                         ? format::hertz(*options.nominalHz)
                                                                         : Tr::tr("50 or 60 Hz")),
                              "nominal");
    }
    return *found;
}

/// The unit of a power column, and so of others that have none of their own.
QString settlePowerUnit(Recording& recording, const QString& stated, Reading& reading)
{
    const ImportOptions& options = reading.options;
    QString unit = options.powerUnit ? keyOf(*options.powerUnit) : stated.isEmpty() ? "MW" : stated;
    reading.guess("power-unit", unit);
    reading.guess("power-sign", {});
    if (unit == "pu")
        reading.guess("power-base", Tr::tr("none"));
    if (options.powerUnit == PowerUnit::PerUnit && !options.powerBaseMw)
        throw recording.error(Tr::tr("power is in per unit, so its base is needed."), "power-base");
    const double perMw = unit == "pu" ? 1 / options.powerBaseMw.value_or(1) : perMegawatt(unit).value_or(1);
    recording.powerPerMw = (options.powerSign == PowerSign::Load ? -1 : 1) * perMw;
    return unit;
}

bool countsRows(const Channel& channel)
{
    const auto values = channel.trace.values();
    return values.size() > 5 &&
           headings::suggestsCounter(channel.name == "Column 1" ? QString() : channel.name) &&
           std::ranges::adjacent_find(values, [](double one, double next) { return next != one + 1; }) ==
               values.end();
}

/// For a file in which no column can be used as power, though one is named so.
void noteUnknownUnit(Recording& recording, Reading& reading)
{
    const Channels named = channelsWhere(recording, [](const Channel& channel) {
        return isNamedAsPower(channel) && !channel.unit.isEmpty() &&
               headings::knownUnit(channel.unit).isEmpty();
    });
    if (named.empty())
        return;
    reading.guess("power-unit", {});
    recording.powerObstacle = {
        Tr::tr("column %1 is in %2, which is not a unit of power that the program knows.")
            .arg(format::quoted(named.front()->name), format::quoted(named.front()->unit)),
        "power-unit"};
}

std::optional<Message> doubtAboutUnit(const Channel& channel, const ImportOptions& options)
{
    if (options.powerUnit)
        return std::nullopt;
    if (channel.unit.isEmpty())
        return unitIsAssumed(channel.name);
    if (channel.unit == "MW" && channel.name.contains("mW"))
        return Message{Tr::tr("Column %1 is headed mW, which means milliwatts, and was read as MW.")
                           .arg(format::quoted(channel.name)),
                       "power-unit"};
    return std::nullopt;
}

} // namespace

Message unitIsAssumed(const QString& column)
{
    return {Tr::tr("Column %1 has no unit, and was read as MW.").arg(format::quoted(column)), "power-unit"};
}

void assignFrequency(Recording& recording, Reading& reading)
{
    const ImportOptions& options = reading.options;
    const QStringList all = namesIn(channelsWhere(recording));
    reading.guess("frequency", Tr::tr("none"), all);
    recording.band = {options.nominalHz.value_or(50), options.bandHz, options.grazeHz};
    const bool chosen = !options.frequency.isEmpty();
    const roles::Ranking ranking = chosen
                                       ? roles::Ranking{{&chosenChannel(recording, reading, options.frequency,
                                                                        "frequency", isNamedAsFrequency)}}
                                       : frequencyCandidates(recording, options);
    const Channels& candidates = ranking.leaders;
    if (candidates.empty()) {
        const Channels named = channelsWhere(recording, [](const Channel& channel) {
            return isNamedAsFrequency(channel) && !perMegawatt(channel.unit);
        });
        if (!named.empty()) {
            recording.frequencyObstacle = formIsUnknown(*named.front(), false);
            reading.guess("frequency-unit", {});
        }
        return;
    }

    const Channel& channel = *candidates.front();
    reading.guess("frequency", channel.name, all);
    for (const char* key : {"frequency-unit", "nominal", "band", "graze"})
        reading.guess(key, {});
    const roles::FormVerdict verdict = roles::judgeForm(channel, options);
    if (!verdict.form && reading.needs == Needs::Power)
        return;
    if (!verdict.form)
        throw recording.error(formIsUnknown(channel, verdict.isAmbiguous).text, "frequency-unit");
    const FrequencyForm form = *verdict.form;
    Signal signal = signalFrom(ranking, chosen, "frequency");
    recording.band.nominalHz = settleNominal(recording, channel, form, reading);
    const bool isNominalKnown = roles::perHertz(form) || options.nominalHz || reading.statedNominalHz ||
                                headings::nominalIn(channel.name);
    if (!verdict.isCertain || !isNominalKnown) {
        signal.warnings.push_back(
            {Tr::tr("Column %1 was read as \"%2\" on a grid of %3.")
                 .arg(format::quoted(channel.name), labelOf(form), format::hertz(recording.band.nominalHz)),
             isNominalKnown ? "frequency-unit" : "nominal"});
    }
    if (!chosen && candidates.size() == 1 && !isNamedAsFrequency(channel))
        signal.warnings.push_back({Tr::tr("No column is named as frequency, so %1 was taken for it.")
                                       .arg(format::quoted(channel.name)),
                                   "frequency"});
    signal.trace = roles::inHertz(channel.trace, form, recording.band.nominalHz);
    recording.frequencyForm = form;
    recording.frequencyHz = std::move(signal);
    reading.guess("frequency-unit", labelOf(form));
    reading.guess("nominal", format::hertz(recording.band.nominalHz));
}

void assignPower(Recording& recording, Reading& reading)
{
    const ImportOptions& options = reading.options;
    const QStringList all = namesIn(channelsWhere(recording));
    reading.guess("power", Tr::tr("none"), all);
    recording.powerBaseMw = options.powerBaseMw;
    if (std::ranges::count(recording.channels, "pu", &Channel::unit) > 0)
        reading.guess("power-base", Tr::tr("none"));
    const auto isFree = [&](const Channel& channel) {
        const bool hasPowerUnit =
            options.powerUnit || channel.unit.isEmpty() || channel.unit == "pu" || perMegawatt(channel.unit);
        return hasPowerUnit && (!recording.frequencyHz || channel.name != recording.frequencyHz->channelName);
    };
    const bool chosen = !options.power.isEmpty();
    Channels candidates =
        chosen ? Channels{&chosenChannel(recording, reading, options.power, "power", isNamedAsPower)}
               : channelsWhere(recording, [&](const Channel& channel) {
                     return isFree(channel) && isNamedAsPower(channel);
                 });
    const Channels unnamed = channelsWhere(recording, [&](const Channel& channel) {
        return isFree(channel) && (channel.unit.isEmpty() || perMegawatt(channel.unit)) &&
               !isNamedAsFrequency(channel) && !headings::suggestsOtherQuantity(channel.name) &&
               !roles::readsLikeFrequency(channel, recording.stepS, options) && !countsRows(channel);
    });
    const bool isLastResort = candidates.empty() && unnamed.size() == 1 && recording.channels.size() <= 2;
    if (isLastResort)
        candidates = unnamed;
    if (candidates.empty()) {
        // A study may still be told to take these as power.
        if (!unnamed.empty())
            settlePowerUnit(recording, {}, reading);
        noteUnknownUnit(recording, reading);
        return;
    }

    const roles::Ranking ranking = chosen ? roles::Ranking{candidates} : roles::rank(candidates);
    const Channel& channel = *ranking.leaders.front();
    reading.guess("power", channel.name, all);
    const QString unit = settlePowerUnit(recording, channel.unit, reading);
    if (unit == "pu" && !options.powerBaseMw && !chosen) {
        recording.powerObstacle = {
            Tr::tr("column %1 is in per unit, so its base is needed.").arg(format::quoted(channel.name)),
            "power-base"};
        return;
    }
    Signal signal = signalFrom(ranking, chosen, "power");
    if (const std::optional<Message> doubt = doubtAboutUnit(channel, options)) {
        signal.warnings.push_back(*doubt);
        signal.isUnitAssumed = true;
    }
    if (isLastResort)
        signal.warnings.push_back(
            {Tr::tr("No column is named as power, so %1 was taken for it.").arg(format::quoted(channel.name)),
             "power"});
    signal.trace = recording.asPowerMw({channel.name, unit, channel.trace});
    recording.powerMw = std::move(signal);
    recording.powerStepS = recording.stepS;
}

void adoptRoles(Recording& part, const Recording& first)
{
    part.band = first.band;
    part.frequencyHz = first.frequencyHz;
    part.powerMw = first.powerMw;
    if (part.frequencyHz)
        part.frequencyHz->trace = roles::inHertz(part.channel(part.frequencyHz->channelName, {}).trace,
                                                 first.frequencyForm, first.band.nominalHz);
    if (part.powerMw)
        part.powerMw->trace =
            roles::scaled(part.channel(part.powerMw->channelName, {}).trace, first.powerPerMw);
}

} // namespace fcas
