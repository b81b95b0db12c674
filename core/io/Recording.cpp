#include "core/io/Recording.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"

#include <cmath>

namespace fcas {
namespace {

QStringList channelNames(const Recording& recording)
{
    QStringList names;
    for (const Channel& channel : recording.channels)
        names << channel.name;
    return names;
}

/// By the upper heading, if that has one column, or by the lower as it would be named alone.
std::optional<std::size_t> findInGroups(const QStringList& names, const QString& wanted)
{
    const QString mark = headings::groupMark.toString();
    QStringList groups;
    QStringList own;
    for (const QString& name : names) {
        groups << (name.contains(mark) ? name.section(mark, 0, 0).toLower() : QString());
        own << name.section(mark, -1);
    }
    if (own == names || wanted.isEmpty())
        return std::nullopt;
    if (groups.count(wanted.toLower()) == 1)
        return groups.indexOf(wanted.toLower());
    return findColumn(headings::madeDistinct(own), wanted);
}

/// Lets "P total" stand for "'P_total_[W]'", if it stands for no other.
std::optional<std::size_t> findByWords(const QStringList& names, const QString& wanted)
{
    if (!headings::unitOf(wanted).isEmpty() || headings::wordsOf(wanted).isEmpty())
        return std::nullopt;
    QStringList words;
    std::ranges::transform(names, std::back_inserter(words), headings::wordsWithoutUnit);
    const QString sought = headings::wordsOf(wanted);
    return words.count(sought) == 1 ? std::optional<std::size_t>(words.indexOf(sought)) : std::nullopt;
}

} // namespace

InputError Recording::error(const QString& cause, const QString& settingKey, std::optional<double> atS) const
{
    qint64 line = 0;
    if (atS && !lines.empty() && !channels.empty())
        line = lines[std::min(channels.front().trace.around({*atS, *atS}).first, lines.size() - 1)];
    return fileError(path.isEmpty() ? name : path, line, cause, settingKey);
}

const Trace& Recording::frequency() const
{
    if (!frequencyHz && frequencyObstacle)
        throw error(frequencyObstacle->text, frequencyObstacle->settingKey);
    if (!frequencyHz) {
        throw error(Tr::tr("no column looks like a frequency near 50 or 60 Hz. The numeric columns are %1.")
                        .arg(format::list(channelNames(*this))),
                    "frequency");
    }
    return frequencyHz->trace;
}

const Trace& Recording::power() const
{
    if (!powerMw && powerObstacle)
        throw error(powerObstacle->text, powerObstacle->settingKey);
    if (!powerMw) {
        throw error(
            Tr::tr("this study needs active power, and no column looks like it. The numeric columns are %1.")
                .arg(format::list(channelNames(*this))),
            "power");
    }
    return powerMw->trace;
}

const Channel& Recording::channel(const QString& nameOrNumber, const QString& settingKey) const
{
    const QStringList names = channelNames(*this);
    const std::optional<std::size_t> index = findColumn(names, nameOrNumber);
    if (!index) {
        throw error(Tr::tr("there is no numeric column called %1. There are %2.")
                        .arg(format::quoted(nameOrNumber), format::list(names)),
                    settingKey);
    }
    return channels[*index];
}

Trace Recording::asPowerMw(const Channel& other) const
{
    if (other.unit == "pu" && !powerBaseMw)
        throw error(Tr::tr("column %1 is in per unit, so its base is needed.").arg(format::quoted(other.name)),
                    "power-base");
    const std::optional<double> perMw = other.unit.isEmpty() ? std::abs(powerPerMw)
                                        : other.unit == "pu" ? 1 / *powerBaseMw
                                                             : perMegawatt(other.unit);
    if (!perMw)
        throw error(Tr::tr("column %1 is in %2, which is not a unit of active power.")
                        .arg(format::quoted(other.name), format::quoted(other.unit)),
                    "power-unit");
    const double divisor = std::copysign(*perMw, powerPerMw);
    return divisor == 1 ? other.trace
                        : other.trace.mapped([divisor](double, double value) { return value / divisor; });
}

qint64 Recording::eventNumberAt(std::optional<double> timeS) const
{
    const bool hasOnlyGrazes = std::ranges::all_of(events, &Event::isGraze);
    qint64 chosen = 1;
    for (qint64 number = 1; const Event& each : events) {
        const bool holdsInstant = timeS && each.startS <= *timeS && *timeS <= each.endS;
        if (!each.isGraze || hasOnlyGrazes || holdsInstant) {
            chosen = number;
            if (each.endS >= timeS.value_or(0))
                break;
        }
        ++number;
    }
    return chosen;
}

const Event& Recording::event(qint64 number) const
{
    if (!frequency().empty() && events.empty()) {
        throw error(Tr::tr("there is no event: frequency never leaves the band from %1 to %2.")
                        .arg(format::hertz(band.nominalHz - band.halfWidthHz),
                             format::hertz(band.nominalHz + band.halfWidthHz)),
                    "band");
    }
    if (number < 1 || number > std::ssize(events))
        throw error(Tr::tr("there is no event %1; the last is event %2.").arg(number).arg(events.size()),
                    "event");
    return events[static_cast<std::size_t>(number - 1)];
}

void Recording::requireReadings(const Trace& trace, TimeSpan span, const QString& purpose,
                                const QString& settingKey) const
{
    const QString need =
        Tr::tr("%1 needs readings from %2 to %3").arg(purpose, timeText(span.fromS), timeText(span.toS));
    if (span.toS > trace.span().toS + timeToleranceS) {
        throw error(Tr::tr("%1, past the end of the recording at %2.").arg(need, timeText(trace.span().toS)),
                    settingKey);
    }
    if (span.fromS < trace.span().fromS - timeToleranceS) {
        throw error(
            Tr::tr("%1, before the start of the recording at %2.").arg(need, timeText(trace.span().fromS)),
            settingKey);
    }
    if (const std::vector<TimeSpan> gaps = trace.gaps(span); !gaps.empty()) {
        // Power from a second file, or derived from waveforms, has no line in this one.
        const bool isOwnColumn = trace.timesS().data() == channels.front().trace.timesS().data();
        throw error(Tr::tr("%1, but there is a gap from %2 to %3.")
                        .arg(need, timeText(gaps.front().fromS), timeText(gaps.front().toS)),
                    settingKey, isOwnColumn ? std::optional(gaps.front().fromS) : std::nullopt);
    }
}

std::optional<double> perMegawatt(const QString& unit)
{
    const qsizetype thousands = QStringList{"GW", "MW", "kW", "W"}.indexOf(unit);
    return thousands < 0 ? std::nullopt : std::optional(std::pow(1000.0, static_cast<double>(thousands - 1)));
}

Recording syntheticRecording(const QString& name, const Trace& frequencyHz, const Trace& powerMw, Band band)
{
    Recording recording;
    recording.name = name;
    recording.format = "synthetic";
    recording.synthetic = true;
    recording.rows = frequencyHz.size();
    recording.durationS = frequencyHz.span().lengthS();
    recording.stepS = recording.durationS / static_cast<double>(recording.rows - 1);
    recording.powerStepS = recording.stepS;
    recording.band = band;
    recording.events = findEvents(frequencyHz, band);
    recording.channels.push_back({"Frequency", "Hz", frequencyHz});
    recording.frequencyHz = Signal{recording.channels.back().name, frequencyHz};
    if (!powerMw.empty()) {
        recording.channels.push_back({"Power", "MW", powerMw});
        recording.powerMw = Signal{recording.channels.back().name, powerMw};
    }
    return recording;
}

std::optional<std::size_t> findColumn(const QStringList& names, const QString& wanted)
{
    qsizetype index = names.indexOf(wanted);
    for (qsizetype column = 0; column < names.size() && index < 0; ++column) {
        if (names[column].compare(wanted, Qt::CaseInsensitive) == 0)
            index = column;
    }
    for (qsizetype column = 0; column < names.size() && index < 0; ++column) {
        if (headings::withoutUnit(names[column]).compare(wanted, Qt::CaseInsensitive) == 0)
            index = column;
    }
    if (index < 0)
        index = wanted.toInt() - 1;
    if (index < 0) {
        const std::optional<std::size_t> grouped = findInGroups(names, wanted);
        return grouped ? grouped : findByWords(names, wanted);
    }
    return index >= 0 && index < names.size() ? std::optional(static_cast<std::size_t>(index)) : std::nullopt;
}

} // namespace fcas
