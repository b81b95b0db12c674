#include "core/studies/frequency/Assessment.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

#include <cmath>
#include <numeric>

namespace fcas::frequency {
namespace {

using timeline::MeasuredEvent;

double placed(const WrittenTime& written, const timeline::Facts& facts, const QString& key)
{
    const std::optional<double> timeS = written.placeIn(facts);
    if (!timeS)
        throw UsageError(
            Tr::tr("These files have no dates, so give the time in seconds from their first reading."), key);
    return *timeS;
}

/// Gives each entry to the event that it lies in, or else to one that it is within a minute of.
void matchEntries(Assessment& made)
{
    constexpr double reachS = 60;
    const std::vector<MeasuredEvent>& events = made.survey().events;
    for (std::size_t place = 0; place < made.library.size(); ++place) {
        const LibraryEntry& entry = made.library[place];
        const double timeS = entry.at.placeIn(made.facts()).value_or(-2 * reachS);
        const auto distanceS = [&](std::size_t index) {
            return index < events.size()
                       ? std::max({0.0, events[index].startS - timeS, timeS - events[index].endS})
                       : 2 * reachS;
        };
        const auto next = static_cast<std::size_t>(std::ranges::lower_bound(events, timeS, {}, &Event::endS) -
                                                   events.begin());
        const std::size_t nearest = next > 0 && distanceS(next - 1) < distanceS(next) ? next - 1 : next;
        if (distanceS(nearest) > reachS || made.events[nearest].place) {
            made.strayEntries << entry.at.text;
            continue;
        }
        made.events[nearest].entry = entry;
        made.events[nearest].place = place;
    }
}

void judge(JudgedEvent& event, const OperatingStandard& standard, double nominalHz)
{
    const MeasuredEvent& measured = *event.measured;
    event.deviationHz = measured.extremeHz - nominalHz;
    event.breaches = breachesOf(measured, standard.limitsOf(event.entry.category), nominalHz);
    event.outcome = event.breaches.any() ? Outcome::Missed : measured.isWhole ? Outcome::Met : Outcome::Unknown;
    event.mayBeExcused = event.breaches.any() && event.entry.category == EventCategory::Unassigned &&
                         std::ranges::any_of(standard.limits, [&](const auto& row) {
                             return !breachesOf(measured, row.second, nominalHz).any();
                         });
}

/// `parts` are those of the two sides of the split that it takes in.
Period periodOf(const Assessment& made, TimeSpan span, const timeline::Tally& tally, IndexRange parts)
{
    struct Remaining {
        double coveredS;
        double outsideS;

        double share() const
        {
            return coveredS > timeToleranceS ? std::clamp(1 - outsideS / coveredS, 0.0, 1.0) : missing;
        }
    };
    Period period{span, &tally};
    Remaining withoutNamed{tally.coveredS, tally.outsideS};
    Remaining withoutAny = withoutNamed;
    for (const JudgedEvent& event : made.events) {
        const bool isUnassigned = event.entry.category == EventCategory::Unassigned;
        for (std::size_t part = parts.first; part < parts.last; ++part) {
            for (Remaining* each : {event.isContingency() ? &withoutNamed : nullptr,
                                    event.isContingency() || isUnassigned ? &withoutAny : nullptr}) {
                if (each != nullptr)
                    *each = {each->coveredS - event.measured->coveredS.at(part),
                             each->outsideS - event.measured->outsideS.at(part)};
            }
        }
        const std::size_t part =
            event.measured->startS >= made.survey().criteria.splitS.value_or(span.toS + 1) ? 1 : 0;
        if (part < parts.first || part >= parts.last)
            continue;
        ++period.events;
        period.breaches += event.outcome == Outcome::Missed ? 1 : 0;
        period.unjudged += event.outcome == Outcome::Unknown ? 1 : 0;
        period.excusable += event.mayBeExcused ? 1 : 0;
        period.unassigned += isUnassigned ? 1 : 0;
    }
    const OperatingStandard& standard = made.standard();
    const auto suffices = [&](double share) { return !(share < standard.normalShare - 1e-12); };
    period.shareWithoutEvents = withoutNamed.share();
    period.testedShare = standard.exemptsEvents && !std::isnan(period.shareWithoutEvents)
                             ? period.shareWithoutEvents
                             : tally.shareInBand();
    period.meetsShare = suffices(standard.exemptsEvents ? period.shareWithoutEvents : period.testedShare);
    period.mayMeetShare = period.meetsShare || (standard.exemptsEvents && suffices(withoutAny.share()));
    period.outcome = !period.meetsShare || period.breaches > 0   ? Outcome::Missed
                     : period.unjudged > 0 || made.coarseStepS() ? Outcome::Unknown
                                                                 : Outcome::Met;
    return period;
}

void chooseEvents(Assessment& made, const FrequencySettings& settings)
{
    const double fromS = settings.from ? placed(*settings.from, made.facts(), "events-from") : 0;
    const double toS =
        settings.to ? placed(*settings.to, made.facts(), "events-before") : made.facts().durationS + 1;
    for (std::size_t index = 0; index < made.events.size(); ++index) {
        const JudgedEvent& event = made.events[index];
        const bool isOnSide = settings.sides != (event.deviationHz < 0 ? Sides::High : Sides::Low);
        const bool isLargeEnough = std::abs(event.deviationHz) >= settings.leastDeviationHz - 1e-9 &&
                                   event.measured->timeOutsideS() >= settings.leastOutsideS - timeToleranceS;
        const bool isInPeriod = event.measured->startS >= fromS && event.measured->startS < toS;
        const bool isOfKind =
            settings.category.value_or(event.entry.category) == event.entry.category &&
            (!settings.onlyBreaches || event.breaches.any()) &&
            (event.entry.name + '\n' + event.entry.notes).contains(settings.words, Qt::CaseInsensitive);
        if (!isOnSide || !isLargeEnough || !isInPeriod || !isOfKind)
            continue;
        made.listed.push_back(index);
        if (!settings.picked || std::ranges::count(*settings.picked, event.number) > 0)
            made.selected.push_back(index);
    }
}

} // namespace

timeline::Criteria criteriaFor(const timeline::Facts& facts, const OperatingStandard& standard,
                               const FrequencySettings& settings)
{
    // The import settings have a band too, which counts if it was changed.
    const bool isImportChanged = facts.band.halfWidthHz != ImportOptions().bandHz;
    timeline::Criteria criteria{
        settings.bandHz.value_or(isImportChanged ? facts.band.halfWidthHz : standard.normalBandHz),
        standard.stabilisationBandHz,
        standard.limitsOf(EventCategory::None).recoverS.value_or(std::numeric_limits<double>::infinity())};
    if (!settings.splitAt)
        return criteria;
    criteria.splitS = placed(*settings.splitAt, facts, "split-at");
    if (*criteria.splitS <= 0 || *criteria.splitS >= facts.durationS)
        throw InputError(Tr::tr("%1 does not divide the archive, which runs from %2 to %3.")
                             .arg(format::quoted(settings.splitAt->text), facts.timeText(0),
                                  facts.timeText(facts.durationS)),
                         "split-at");
    return criteria;
}

Breaches breachesOf(const MeasuredEvent& event, const EventLimits& limits, double nominalHz)
{
    // Across a gap it may have been back within the band, so only the time that was seen counts.
    const auto exceeds = [&](double backAfterS, double seenS, std::optional<double> limitS) {
        return limitS && (event.isWhole ? std::fmax(backAfterS, seenS) : seenS) > *limitS + timeToleranceS;
    };
    return {Band{nominalHz, event.direction == Direction::Raise ? limits.belowHz : limits.aboveHz}.isOutside(
                event.extremeHz),
            exceeds(event.stabilisedAfterS, event.beyondStabilisationS, limits.stabiliseS),
            exceeds(event.recoveredAfterS, event.timeOutsideS(), limits.recoverS)};
}

double JudgedEvent::inertiaMws(double nominalHz) const
{
    // Over a longer step, the slope is no longer that of inertia alone.
    constexpr double longestStepS = 2;
    return measured->rocofOverS <= longestStepS
               ? nominalHz * entry.sizeMw.value_or(missing) / (2 * measured->initialRocofHzPerS)
               : missing;
}

double JudgedEvent::responseMwPerHz() const
{
    constexpr double leastChangeHz = 0.01;
    const double changeHz = signOf(measured->direction) * (measured->beforeHz - measured->settledHz);
    return changeHz >= leastChangeHz ? entry.sizeMw.value_or(missing) / changeHz : missing;
}

double Period::missingS() const
{
    return std::max(0.0, std::round((span.lengthS() - tally->coveredS) * 1000) / 1000);
}

std::optional<double> Assessment::coarseStepS() const
{
    constexpr double longestUsefulS = 10;
    for (const timeline::Rate& rate : facts().rates) {
        if (rate.stepS > longestUsefulS && rate.durationS > 0.01 * survey().whole.coveredS)
            return rate.stepS;
    }
    return std::nullopt;
}

QString Assessment::titleOf(const JudgedEvent& event) const
{
    const double startS = event.measured->startS;
    const double wallS = facts().wallS(startS);
    return event.entry.name.isEmpty() ? facts().timeText(startS - (wallS - std::floor(wallS + 0.001)))
                                      : event.entry.name;
}

Assessment assess(const std::shared_ptr<const Surveyed>& surveyed, const FrequencySettings& settings)
{
    Assessment made{surveyed, parseLibrary(settings.library, Tr::tr("The event library"))};
    const timeline::Survey& survey = surveyed->survey;
    const timeline::Facts& facts = made.facts();
    for (const MeasuredEvent& measured : survey.events)
        made.events.push_back({std::ssize(made.events) + 1, &measured});
    matchEntries(made);
    for (JudgedEvent& event : made.events)
        judge(event, surveyed->standard, facts.band.nominalHz);
    chooseEvents(made, settings);

    made.whole = periodOf(made, {0, facts.durationS}, survey.whole, {0, 2});
    if (const std::optional<double> splitS = survey.criteria.splitS)
        made.periods = {periodOf(made, {0, *splitS}, survey.periods[0], {0, 1}),
                        periodOf(made, {*splitS, facts.durationS}, survey.periods[1], {1, 2})};
    return made;
}

QString outcomeText(const JudgedEvent& event)
{
    if (event.outcome != Outcome::Missed)
        return event.outcome == Outcome::Met ? Tr::tr("Within its limits") : Tr::tr("Not wholly recorded");
    QStringList broken;
    if (event.breaches.ofContainment)
        broken << Tr::tr("too far from nominal");
    if (event.breaches.ofStabilisation)
        broken << Tr::tr("slow to stabilise");
    if (event.breaches.ofRecovery)
        broken << Tr::tr("slow to recover");
    return format::capitalised(broken.join(", "));
}

} // namespace fcas::frequency
