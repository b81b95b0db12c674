#include "core/studies/frequency/FrequencyJson.h"

#include <QJsonArray>

#include <cmath>

namespace fcas::frequency {
namespace {

/// Sums of many steps carry rounding in their last places.
QJsonValue secondsJson(double seconds)
{
    return jsonNumber(std::round(seconds * timeline::microseconds) / timeline::microseconds);
}

QJsonValue outcomeJson(Outcome outcome)
{
    return outcome == Outcome::Unknown ? QJsonValue() : QJsonValue(outcome == Outcome::Met);
}

QJsonValue clockJson(double timeS, const timeline::Facts& facts)
{
    return facts.clock.kind == Clock::Kind::Elapsed ? QJsonValue()
                                                    : QJsonValue(facts.clockAt(timeS).text(timeS));
}

QJsonObject tallyJson(const timeline::Tally& tally, double nominalHz)
{
    return {{"covered_s", secondsJson(tally.coveredS)},
            {"within_band_pct", jsonNumber(100 * tally.shareInBand())},
            {"mean_hz", jsonNumber(nominalHz + tally.meanDeviationHz())},
            {"sd_hz", jsonNumber(tally.standardDeviationHz())},
            {"min_hz", jsonNumber(tally.leastHz)},
            {"max_hz", jsonNumber(tally.mostHz)}};
}

QJsonArray histogramJson(const timeline::Tally& tally)
{
    QJsonArray bins;
    for (int bin = -timeline::Tally::sideBins; const double heldS : tally.binsS) {
        if (heldS > 0)
            bins.append(QJsonObject{{"deviation_hz", std::round(bin * timeline::Tally::binHz * 1000) / 1000},
                                    {"time_s", secondsJson(heldS)}});
        ++bin;
    }
    return bins;
}

QJsonObject sliceJson(const Slice& slice, double nominalHz)
{
    QJsonObject json = tallyJson(slice.tally, nominalHz);
    json["name"] = slice.name;
    return json;
}

QJsonObject periodJson(const Period& period, const timeline::Facts& facts)
{
    QJsonObject json = tallyJson(*period.tally, facts.band.nominalHz);
    json["start_s"] = period.span.fromS;
    json["start_clock"] = clockJson(period.span.fromS, facts);
    json["end_s"] = period.span.toS;
    json["missing_s"] = period.missingS();
    json["within_band_without_events_pct"] = jsonNumber(100 * period.shareWithoutEvents);
    json["band_complies"] = period.meetsShare;
    json["event_count"] = period.events;
    json["breach_count"] = period.breaches;
    json["complies"] = outcomeJson(period.outcome);
    json["histogram"] = histogramJson(*period.tally);
    return json;
}

QJsonObject eventJson(const JudgedEvent& event, const timeline::Facts& facts)
{
    const timeline::MeasuredEvent& measured = *event.measured;
    QJsonArray breaches;
    for (const auto& [key, isBroken] : {std::pair{"containment", event.breaches.ofContainment},
                                        {"stabilisation", event.breaches.ofStabilisation},
                                        {"recovery", event.breaches.ofRecovery}}) {
        if (isBroken)
            breaches.append(key);
    }
    return {{"number", event.number},
            {"start_s", measured.startS},
            {"start_clock", clockJson(measured.startS, facts)},
            {"onset_s", secondsJson(measured.onsetS)},
            {"direction", keyOf(measured.direction)},
            {"before_hz", jsonNumber(measured.beforeHz)},
            {"extreme_hz", measured.extremeHz},
            {"extreme_s", measured.extremeS},
            {"rocof_hz_per_s", jsonNumber(measured.rocofHzPerS)},
            {"rocof_over_s", jsonNumber(measured.rocofOverS)},
            {"outside_s", secondsJson(measured.timeOutsideS())},
            {"stabilised_after_s", secondsJson(measured.stabilisedAfterS)},
            {"recovered_after_s", secondsJson(measured.recoveredAfterS)},
            {"complies", outcomeJson(event.outcome)},
            {"breaches", breaches},
            {"name", event.entry.name},
            {"category", keyOf(event.entry.category)},
            {"notes", event.entry.notes},
            {"size_mw", jsonNumber(event.entry.sizeMw)},
            {"inertia_mws", jsonNumber(event.inertiaMws(facts.band.nominalHz))},
            {"response_mw_per_hz", jsonNumber(event.responseMwPerHz())}};
}

template <class Range, class Convert>
QJsonArray arrayOf(const Range& range, const Convert& convert)
{
    QJsonArray array;
    for (const auto& each : range)
        array.append(convert(each));
    return array;
}

void addProblems(const Assessment& assessment, QJsonObject& json)
{
    const timeline::Facts& facts = assessment.facts();
    const auto spanJson = [&](TimeSpan span) {
        return QJsonObject{{"start_s", span.fromS},
                           {"start_clock", clockJson(span.fromS, facts)},
                           {"length_s", secondsJson(span.lengthS())}};
    };
    json["files_read"] = static_cast<qint64>(facts.files.size());
    json["unreadable"] = arrayOf(facts.failures, [](const Message& each) { return each.text; });
    json["gap_count"] = assessment.survey().gapCount;
    json["gaps"] = arrayOf(assessment.survey().gaps, spanJson);
    json["overlaps"] =
        arrayOf(facts.overlaps, [&](const timeline::Overlap& each) { return spanJson(each.span); });
    json["clock_changes"] =
        arrayOf(facts.jumps, [&](const ClockJump& each) { return spanJson({each.atS, each.atS + each.byS}); });
    json["steps_s"] = arrayOf(facts.rates, [](const timeline::Rate& each) { return each.stepS; });
}

} // namespace

QJsonObject toJson(const Assessment& assessment, const std::optional<Slice>& focus)
{
    const timeline::Facts& facts = assessment.facts();
    const auto ofSlice = [&](const Slice& slice) { return sliceJson(slice, facts.band.nominalHz); };
    const auto withHistogram = [&](const Slice& slice) {
        QJsonObject json = ofSlice(slice);
        json["histogram"] = histogramJson(slice.tally);
        return json;
    };
    QJsonObject json = periodJson(assessment.whole, facts);
    json["standard"] = assessment.standard().name;
    json["nominal_hz"] = facts.band.nominalHz;
    json["band_hz"] = assessment.band().halfWidthHz;
    json["periods"] =
        arrayOf(assessment.periods, [&](const Period& period) { return periodJson(period, facts); });
    json["events"] = arrayOf(assessment.listed,
                             [&](std::size_t place) { return eventJson(assessment.events[place], facts); });
    json["marginal_excursions"] = assessment.survey().marginalExcursions;
    json["months"] = arrayOf(monthsOf(assessment), withHistogram);
    json["hours"] = arrayOf(hoursOf(assessment), withHistogram);
    json["days"] = arrayOf(daysOf(assessment), [&](const Slice& day) {
        return focus && focus->name == day.name ? withHistogram(day) : ofSlice(day);
    });
    addProblems(assessment, json);
    return json;
}

} // namespace fcas::frequency
