#include "core/studies/frequency/DataProblems.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

#include <cmath>

namespace fcas::frequency {
namespace {

struct Problems {
    Report& report;

    void note(const Message& message) const { report.warnings.push_back(message); }
    void doubt(const Message& message, bool undermines = true) const
    {
        note(message);
        if (undermines)
            report.undermining << message.text;
    }
};

std::vector<Message> failuresOf(const Assessment& assessment)
{
    std::vector<Message> all = assessment.facts().failures;
    all.insert(all.end(), assessment.surveyed->failures.begin(), assessment.surveyed->failures.end());
    return all;
}

QString jumpText(const ClockJump& jump)
{
    return jump.byS > 0 ? Tr::tr("The clock goes forward for daylight saving. The hour that it skips is not "
                                 "counted as missing.")
                        : Tr::tr("The clock goes back as daylight saving ends. Both passes of the repeated "
                                 "hour are counted.");
}

void warnOfFiles(const Assessment& assessment, const Problems& problems)
{
    constexpr std::size_t mostNamed = 20;
    const timeline::Facts& facts = assessment.facts();
    const std::vector<Message> failures = failuresOf(assessment);
    for (std::size_t index = 0; index < std::min(failures.size(), mostNamed); ++index)
        problems.doubt(failures[index].saying(Tr::tr("Left out: %1").arg(failures[index].text)), index == 0);
    if (failures.size() > 1)
        problems.doubt({Tr::tr("In all, %1 files were left out.").arg(format::count(std::ssize(failures)))});
    for (const Message& each : facts.doubts)
        problems.doubt(each);
    for (const Message& each : facts.warnings)
        problems.note(each);
    for (const ClockJump& jump : facts.jumps)
        problems.note({Tr::tr("%1: %2").arg(facts.timeText(jump.atS), jumpText(jump))});

    double overlapS = 0;
    for (const timeline::Overlap& overlap : facts.overlaps)
        overlapS += overlap.span.lengthS();
    if (overlapS > 0)
        problems.note(
            {Tr::tr(
                 "The files overlap for %1, which is counted once. The readings with the finer step are used.")
                 .arg(lengthInWords(overlapS))});
    if (const auto clash = std::ranges::find(facts.overlaps, true, &timeline::Overlap::disagrees);
        clash != facts.overlaps.end())
        problems.doubt(
            {Tr::tr("From %1, %2 has other readings than the file that it overlaps, and they were left out. "
                    "The files may be of different grids, or their clocks may differ.")
                 .arg(facts.timeText(clash->span.fromS), clash->file)});
    QStringList rates;
    for (const timeline::Rate& rate : facts.rates)
        rates << Tr::tr("%1 for %2").arg(format::duration(rate.stepS), lengthInWords(rate.durationS));
    if (rates.size() > 1)
        problems.note({Tr::tr("The sampling rates are mixed. The step is %1. Each reading is weighted by the "
                              "time that it stands for.")
                           .arg(format::list(rates, 5))});
}

void warnOfReadings(const Assessment& assessment, const Problems& problems)
{
    const timeline::Facts& facts = assessment.facts();
    const timeline::Survey& survey = assessment.survey();
    if (!survey.gaps.empty()) {
        const double missingS = assessment.whole.missingS();
        const TimeSpan longest = std::ranges::max(survey.gaps, {}, &TimeSpan::lengthS);
        // Many short gaps may only be the uneven steps of a historian.
        const bool mayBeSteps = survey.gapCount > 100 && missingS > 0.2 * facts.durationS;
        problems.doubt(
            {(survey.gapCount == 1
                  ? Tr::tr("A gap of %1 from %2 is left out of every share.")
                        .arg(lengthInWords(missingS), facts.timeText(longest.fromS))
                  : Tr::tr("%1 gaps, of %2 in all, are left out of every share. The longest lasts %3 from %4.")
                        .arg(format::count(survey.gapCount), lengthInWords(missingS),
                             lengthInWords(longest.lengthS()), facts.timeText(longest.fromS))),
             mayBeSteps ? "longest-step" : ""},
            missingS > 0.05 * facts.durationS);
    }
    if (survey.glitchCount > 0)
        problems.note(
            {Tr::tr("Lone readings that are probably glitches were replaced by their neighbours, and start no "
                    "event. Their number is %1, and the first is at %2.")
                 .arg(format::count(survey.glitchCount), facts.timeText(survey.firstGlitchS))});
    if (survey.frozenS > 0)
        problems.doubt({Tr::tr("The reading stands still for %1, first at about %2, as when a meter freezes. "
                               "That time is counted as it reads.")
                            .arg(lengthInWords(survey.frozenS), facts.timeText(survey.firstFrozenS))},
                       survey.frozenS > 0.005 * survey.whole.coveredS);
    if (const std::optional<double> stepS = assessment.coarseStepS())
        problems.doubt(
            {Tr::tr("Readings that are %1 apart miss short excursions, and understate the depth of the others.")
                 .arg(lengthInWords(*stepS))});
    if (assessment.isBrief())
        problems.doubt({Tr::tr("The readings cover only %1, which says little about a share of time that is "
                               "meant for weeks or months.")
                            .arg(lengthInWords(survey.whole.coveredS))});
    for (const Period& period : assessment.periods) {
        if (period.isBrief() && !assessment.isBrief())
            problems.doubt({Tr::tr("One of the two periods covers only %1, which is too short to compare.")
                                .arg(lengthInWords(period.tally->coveredS)),
                            "split-at"});
    }
}

/// A few seconds in the band end an event, which can make one slow recovery look like two quick ones.
void warnOfRelapses(const Assessment& assessment, const Problems& problems)
{
    constexpr double briefS = 60;
    QStringList numbers;
    for (std::size_t first = 0, last = 1; first < assessment.events.size(); first = last++) {
        const JudgedEvent& event = assessment.events[first];
        const auto measured = [&](std::size_t index) { return assessment.events[index].measured; };
        while (last < assessment.events.size() && measured(last)->direction == event.measured->direction &&
               measured(last)->startS - measured(last - 1)->endS < briefS)
            ++last;
        const std::optional<double> allowedS = assessment.standard().limitsOf(event.entry.category).recoverS;
        if (last > first + 1 && event.outcome == Outcome::Met && allowedS &&
            measured(last - 1)->endS - event.measured->startS > *allowedS)
            numbers << QString::number(event.number);
    }
    if (!numbers.isEmpty())
        problems.doubt({Tr::tr("After these events frequency left the band again within a minute: %1. Each is "
                               "judged by itself. Taken with what follows it, it would be too slow to recover.")
                            .arg(format::list(numbers, 10))},
                       assessment.whole.outcome == Outcome::Met);
}

void warnOfChoices(const Assessment& assessment, const FrequencySettings& settings, const Problems& problems)
{
    const OperatingStandard& standard = assessment.standard();
    const Band band = assessment.band();
    if (band.nominalHz != standard.nominalHz)
        problems.doubt({Tr::tr("This standard is for a grid of %1, and its bands were moved to %2.")
                            .arg(format::hertz(standard.nominalHz), format::hertz(band.nominalHz)),
                        "standard"});
    if (band.halfWidthHz != standard.normalBandHz)
        problems.doubt({Tr::tr("The band that was tested is not that of the standard, which is ±%1.")
                            .arg(format::hertz(standard.normalBandHz)),
                        "normal-band"});
    if (!assessment.strayEntries.empty())
        problems.note(
            {Tr::tr("These entries of the event library match no event of their own, and were not used: %1.")
                 .arg(format::list(assessment.strayEntries, 5)),
             "library"});
    if (settings.picked && settings.picked->size() > assessment.selected.size())
        problems.note({Tr::tr("Only %1 of the %2 selected events are among those that are listed.")
                           .arg(format::count(std::ssize(assessment.selected)),
                                format::count(std::ssize(*settings.picked))),
                       "events"});
    if (assessment.surveyed->timeline->isExtract())
        problems.note({Tr::tr(
            "This bundle holds the results of the archive and the readings around its events. Elsewhere "
            "the trace is only an outline.")});
}

} // namespace

void addWarnings(const Assessment& assessment, const FrequencySettings& settings, Report& report)
{
    const Problems problems{report};
    warnOfFiles(assessment, problems);
    warnOfReadings(assessment, problems);
    warnOfRelapses(assessment, problems);
    warnOfChoices(assessment, settings, problems);
}

Table fileTable(const Assessment& assessment)
{
    const timeline::Facts& facts = assessment.facts();
    Table table{"files",
                Tr::tr("Files of the archive"),
                {{Tr::tr("File")},
                 {Tr::tr("First reading")},
                 {Tr::tr("Last reading")},
                 {Tr::tr("Rows"), 0},
                 {Tr::tr("Step (s)"), 3}}};
    for (const timeline::FileSummary& file : facts.files)
        table.rows.push_back({{file.name, facts.timeText(file.span.fromS), facts.timeText(file.span.toS),
                               static_cast<double>(file.rows), file.stepS}});
    return table;
}

Table problemTable(const Assessment& assessment)
{
    const timeline::Facts& facts = assessment.facts();
    Table table{"problems",
                Tr::tr("Gaps and other data problems"),
                {{Tr::tr("From")}, {Tr::tr("Lasts (s)"), 1}, {Tr::tr("Problem")}}};
    for (const Message& failure : failuresOf(assessment))
        table.rows.push_back({{Cell(), Cell(), Tr::tr("Left out: %1").arg(failure.text)}});
    std::vector<std::pair<TimeSpan, QString>> timed;
    for (const TimeSpan gap : assessment.survey().gaps)
        timed.emplace_back(gap, Tr::tr("There are no readings."));
    for (const timeline::Overlap& overlap : facts.overlaps)
        timed.emplace_back(overlap.span,
                           (overlap.disagrees ? Tr::tr("%1 overlaps another file, and has different readings.")
                                              : Tr::tr("%1 overlaps another file."))
                               .arg(overlap.file));
    for (const ClockJump& jump : facts.jumps)
        timed.emplace_back(TimeSpan{jump.atS, jump.atS + std::abs(jump.byS)}, jumpText(jump));
    std::ranges::stable_sort(timed, {}, [](const auto& each) { return each.first.fromS; });
    for (const auto& [span, text] : timed)
        table.rows.push_back({{facts.timeText(span.fromS), span.lengthS(), text}});
    if (assessment.survey().gapCount > std::ssize(assessment.survey().gaps))
        table.note = Tr::tr("Only the longest %1 gaps are listed.")
                         .arg(format::count(std::ssize(assessment.survey().gaps)));
    return table;
}

} // namespace fcas::frequency
