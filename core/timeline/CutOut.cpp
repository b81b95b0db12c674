#include "core/timeline/CutOut.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/base/Utc.h"
#include "core/io/TimeBase.h"
#include "core/timeline/Packing.h"

#include <QDateTime>
#include <QLocale>

#include <cmath>

namespace fcas::timeline {
namespace {

struct Excerpt {
    bool synthetic = false;
    Clock clock;
    Band band;
    double longestStepS = 0;
    /// From zero.
    PackedRows rows;

    friend void transfer(Serial& io, Excerpt& excerpt)
    {
        io(excerpt.synthetic, excerpt.clock, excerpt.band.nominalHz, excerpt.band.halfWidthHz,
           excerpt.band.grazeHz, excerpt.longestStepS, excerpt.rows);
        Serial::require(excerpt.rows.timesUs.size() > 1 && excerpt.rows.timesUs.front() == 0 &&
                        excerpt.longestStepS > 0 && excerpt.band.nominalHz >= 1 &&
                        excerpt.band.nominalHz <= 1000 && excerpt.band.halfWidthHz > 0 &&
                        excerpt.band.halfWidthHz <= 100 && excerpt.band.grazeHz >= 0);
    }
};

Recording recordingOf(Excerpt excerpt, const QString& name, const QString& cutFrom)
{
    std::vector<double> timesS;
    timesS.reserve(excerpt.rows.timesUs.size());
    for (const qint64 timeUs : excerpt.rows.timesUs)
        timesS.push_back(static_cast<double>(timeUs) / microseconds);
    const Trace frequency(share(std::move(timesS)), share(std::move(excerpt.rows.frequencyHz)),
                          excerpt.longestStepS);
    Recording made = syntheticRecording(
        name, frequency,
        excerpt.rows.powerMw.empty() ? Trace() : frequency.withValues(std::move(excerpt.rows.powerMw)),
        excerpt.band);
    made.format = "event";
    made.synthetic = excerpt.synthetic;
    made.clock = excerpt.clock;
    made.stepS = made.powerStepS = std::round(typicalStep(frequency.timesS()) * microseconds) / microseconds;
    made.cutFrom = cutFrom;
    return made;
}

QByteArray stampOf(const Clock& clock, double timeS)
{
    if (!clock.hasDate())
        return format::trimmed(timeS).toLatin1();
    const int offsetS =
        clock.kind == Clock::Kind::Universal ? clock.writtenOffsetS.value_or(0) : clock.zoneOffsetS.value_or(0);
    const qint64 wallUs = toMicroseconds(clock.startS + (clock.kind == Clock::Kind::Universal ? offsetS : 0)) +
                          toMicroseconds(timeS);
    const auto wholeS = static_cast<qint64>(std::floor(static_cast<double>(wallUs) / microseconds));
    const QByteArray fraction = QByteArray::number(wallUs - 1'000'000 * wholeS + 1'000'000).mid(1);
    QByteArray stamp = QDateTime::fromSecsSinceEpoch(wholeS, utc).toString("yyyy-MM-dd HH:mm:ss.").toLatin1() +
                       (fraction.endsWith("000") ? fraction.chopped(3) : fraction);
    if (clock.kind == Clock::Kind::Universal || clock.zoneOffsetS)
        stamp +=
            (offsetS < 0 ? '-' : '+') + QTime(0, 0).addSecs(std::abs(offsetS)).toString("HH:mm").toLatin1();
    return stamp;
}

} // namespace

Recording cutOut(const Timeline& timeline, TimeSpan span, Band band, const QString& name)
{
    const Facts& facts = timeline.facts();
    const Readings readings = timeline.read(timeline.within(span), Signals::FrequencyAndPower);
    if (readings.own.size() < 2)
        throw fileError(name, 0, Tr::tr("a recording needs rows at two different times at least."));
    const double firstS = readings.ownTimesS().front();
    const double coarsestS =
        std::ranges::max(std::span(readings.heldS).subspan(readings.own.first, readings.own.size()));
    Excerpt excerpt{facts.synthetic,
                    facts.clockAt(firstS),
                    band,
                    1.25 * std::max(coarsestS, 1 / microseconds),
                    {rowsOf(readings)}};
    excerpt.clock.startS += firstS;
    for (qint64& timeUs : excerpt.rows.timesUs)
        timeUs -= toMicroseconds(firstS);
    // It must have the same numbers after it has been saved.
    return recordingOf(fromBytes<Excerpt>(toBytes(std::move(excerpt))), name, facts.title);
}

QByteArray cutOutAsCsv(const Recording& recording)
{
    // Not translated, so that the file is the same in every language.
    QByteArray text = recording.synthetic ? "# Synthetic data made by FCAS Workbench; not a measurement\n" : "";
    text += recording.clock.hasDate() ? "time,frequency_hz" : "time_s,frequency_hz";
    text += recording.powerMw ? ",power_mw\n" : "\n";
    const auto cell = [](double value) {
        return ',' + (std::isnan(value) ? QByteArray()
                                        : QByteArray::number(value, 'g', QLocale::FloatingPointShortest));
    };
    const Trace& frequency = recording.frequency();
    for (std::size_t row = 0; row < frequency.size(); ++row)
        text += stampOf(recording.clock, frequency.timesS()[row]) + cell(frequency.values()[row]) +
                (recording.powerMw ? cell(recording.power().values()[row]) : QByteArray()) + '\n';
    return text;
}

QByteArray packCutOut(const Recording& recording)
{
    const Trace& frequency = recording.frequency();
    Excerpt excerpt{recording.synthetic, recording.clock, recording.band, frequency.longestStepS(), {}};
    std::ranges::transform(frequency.timesS(), std::back_inserter(excerpt.rows.timesUs), toMicroseconds);
    excerpt.rows.frequencyHz.assign(frequency.values().begin(), frequency.values().end());
    if (recording.powerMw)
        excerpt.rows.powerMw.assign(recording.power().values().begin(), recording.power().values().end());
    return deflated(toBytes(std::move(excerpt)));
}

std::optional<Recording> unpackCutOut(const QByteArray& packed, const QString& name, const QString& cutFrom)
{
    try {
        return recordingOf(fromBytes<Excerpt>(inflated(packed)), name, cutFrom);
    } catch (const Damaged&) {
        return std::nullopt;
    }
}

} // namespace fcas::timeline
