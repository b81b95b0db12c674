#include "core/studies/frequency/Calendar.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

namespace fcas::frequency {

std::vector<Slice> daysOf(const Assessment& assessment)
{
    std::vector<Slice> days;
    for (const timeline::Day& day : assessment.survey().days) {
        if (day.tally.coveredS > 0)
            days.push_back({dayText(day.number, assessment.facts()), day.tally});
    }
    return days;
}

std::vector<Slice> monthsOf(const Assessment& assessment)
{
    std::vector<Slice> months;
    for (const Slice& day : assessment.facts().clock.hasDate() ? daysOf(assessment) : std::vector<Slice>()) {
        const QString name = day.name.section('-', 0, 1);
        if (months.empty() || months.back().name != name)
            months.push_back({name, {}});
        months.back().tally += day.tally;
    }
    return months;
}

std::vector<Slice> hoursOf(const Assessment& assessment)
{
    std::vector<Slice> hours;
    for (int hour = 0; const timeline::Tally& tally : assessment.survey().hours) {
        if (tally.coveredS > 0 && assessment.facts().clock.kind != Clock::Kind::Elapsed)
            hours.push_back({QString("%1:00").arg(hour, 2, 10, QChar('0')), tally});
        ++hour;
    }
    return hours;
}

std::optional<Slice> sliceNamed(const QString& name, const Assessment& assessment)
{
    if (name.isEmpty())
        return std::nullopt;
    for (const auto slicesOf : {monthsOf, daysOf, hoursOf}) {
        const std::vector<Slice> slices = slicesOf(assessment);
        if (const auto found = std::ranges::find(slices, name, &Slice::name); found != slices.end())
            return *found;
    }
    throw InputError(Tr::tr("%1 is not a month, a day or an hour for which the archive has readings.")
                         .arg(format::quoted(name)),
                     "histogram-of");
}

} // namespace fcas::frequency
