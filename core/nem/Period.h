#pragma once

#include "core/base/Tr.h"
#include "core/nem/Tables.h"
#include "core/study/Report.h"
#include "core/study/WrittenTime.h"

/// What the studies of real offers share: which files and which intervals they take, and how they say so.
namespace fcas::nem {

struct Period {
    std::shared_ptr<const Tables> tables;
    /// At least one.
    std::span<const DispatchInterval> intervals;
    /// The files' folder or names.
    QString title;

    TimeSpan span() const;
    /// The place of the interval that a time lies in or ends. Throws an InputError that points at the setting.
    std::size_t placeOf(const WrittenTime& time, const QString& key) const;
    /// "24 intervals ending from 2022-01-01 00:05 to 2022-01-01 02:00"
    QString inWords() const;
    /// For a setting that picks an interval.
    Offer offer(const QString& key, std::size_t shown) const;
    /// Adds the files' warnings, and says where the numbers come from. `proviso` is a whole sentence.
    void describe(const QString& proviso, Report& report) const;
};

/// Without files, it is the invented day. The last files are kept in memory for as long as they do not change.
/// Throws an InputError.
Period openPeriod(const QString& files, const std::optional<WrittenTime>& from,
                  const std::optional<WrittenTime>& to, Job& job);

QString endingText(qint64 endS);
/// A stepped line through one value for each interval, which breaks where intervals are missing.
Trace overIntervals(const Period& period, std::span<const double> values);

/// As a `files` setting holds them, with each folder opened.
QStringList absoluteFiles(const QStringList& paths);

/// For settings that have the members `sample`, `files`, `from` and `to`.
template <class Struct>
void declarePeriod(SettingList<Struct>& list)
{
    list.add(&Struct::sample, codec::document(),
             inputSetting("sample", Tr::tr("Example"), Tr::tr("The synthetic example.")));
    list.add(&Struct::files, codec::files(Tr::tr("none")),
             inputSetting("files", Tr::tr("AEMO's tables"),
                          Tr::tr("The offers, targets, prices and registration, as files, zips or folders.")));
    list.add(&Struct::from, writtenTimeCodec(),
             inputSetting("from", Tr::tr("First interval"),
                          Tr::tr("The time at which the first interval ends, or the date on which to start.")));
    list.add(
        &Struct::to, writtenTimeCodec(),
        inputSetting(
            "to", Tr::tr("Last interval"),
            Tr::tr(
                "The time at which the last interval ends. A date stands for the midnight that begins it.")));
}

} // namespace fcas::nem
