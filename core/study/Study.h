#pragma once

#include "core/base/Job.h"
#include "core/io/ImportOptions.h"
#include "core/study/Memo.h"
#include "core/study/Report.h"
#include "core/study/RunSummary.h"

class QIODevice;

namespace fcas {

namespace timeline {
class Timeline;
} // namespace timeline
using TimelinePtr = std::shared_ptr<const timeline::Timeline>;

/// The recordings that a study runs on.
struct Inputs {
    std::vector<RecordingPtr> recordings;
    /// Files of a set that could not be read. They are reported, and the rest still run.
    std::vector<Message> failures = {};
    /// For a study that takes an archive: all its files, joined. A recording beside it is only the start of
    /// one file, which shows how they were read.
    TimelinePtr archive = {};
    std::shared_ptr<Memo> memo = std::make_shared<Memo>();
};

/// The finished, immutable mathematics of one run. It is reported again, without being redone, when only a
/// setting with Effect::View has changed.
using Analysis = std::function<Report(const Settings&)>;

/// What is known at once, and the slow work that completes it.
struct Draft {
    Analysis analysis;
    /// Empty if nothing is left to do.
    std::function<Analysis(Job&)> finish = {};
    /// What to say meanwhile.
    QString activity = {};
};

struct Example {
    /// For --example.
    QString key;
    QString title;
    /// The settings that belong with it.
    SettingChanges presets = {};
    std::function<std::vector<Recording>()> make = {};
    /// Whether --key alone also picks it.
    bool hasOwnFlag = false;
    /// These make it a sweep.
    std::vector<Variation> varied = {};
    /// In place of `make`, for a study that takes an archive.
    std::function<TimelinePtr()> makeArchive = {};

    Inputs inputs() const;
};

/// Examples that are meant to be seen side by side.
struct ExampleSet {
    QString key;
    QString title;
    /// The keys of its examples.
    QStringList members;
};

/// One way in which two scenarios differ.
struct Difference {
    QString what;
    QString before;
    QString after;
    /// As it stands in a name or a sentence: "gain error 5%".
    QString phrase;
};

/// An Editor::Document setting that is kept in a file beside the study's recording, as a fleet is.
struct DocumentFile {
    QString key;
    /// By a glance at its start.
    std::function<bool(const QString& path)> isOne;
    /// Gives the setting's text. Throws an InputError.
    std::function<QString(const QString& path, Job&)> open;
};

enum class Takes {
    NoRecording,
    OptionalRecording,
    OneRecording,
    Recordings,
    /// Any number of files of any length, joined into one timeline.
    Archive,
};

/// The heading under which the window lists a study.
enum class Purpose { Metering, Compliance, Frequency, Markets, Payments };
Names<Purpose> namesOf(Purpose);

/// All that the window and the command line know about a study.
struct Study {
    QString command;
    QString title;
    QString question;
    /// What follows the command in the example that --help shows.
    QString usage;
    Takes takes = Takes::OneRecording;
    Settings defaults;
    /// The window opens on the first.
    std::vector<Example> examples;
    /// Throws an Error for input or settings that cannot be analysed.
    std::function<Analysis(const Inputs&, const Settings&, Job&)> analyse;
    bool needsPower = false;
    /// For a study that takes no recording: reads files that the user hands it, and gives the settings that put
    /// them to use.
    std::function<SettingChanges(const QStringList& paths, const Settings& current, Job&)> adopt = {};
    /// Files with this extension go to it, whichever study is open.
    QString ownSuffix = {};
    /// If set, it can run on a stream, such as standard input, in constant memory.
    std::function<Report(QIODevice&, const ImportOptions&, const Settings&, Job&)> analyseStream = {};
    /// The keys of the few settings that stay live in a presentation.
    QStringList liveSettings = {};
    /// Whether to point somebody here who has this recording and has tried it in the wrong study.
    std::function<bool(const Recording&)> hasUseFor = {};
    /// The keys of the import options that it applies to further files, which its settings name.
    std::function<QStringList(const Settings&)> importKeysUsed = {};
    /// Puts what holds over all the runs of a series into a report that is still empty. Some may have failed.
    std::function<void(std::span<const RunSummary>, Report&)> conclude = {};
    /// Names each edit to its Editor::Document settings.
    std::function<std::vector<Difference>(const Settings& before, const Settings& after)> describeEdits = {};
    std::vector<ExampleSet> exampleSets = {};
    /// If set, the window uses it in place of `analyse`, so that a slow part does not hold up the rest, or
    /// to ask what the command line has to guess.
    std::function<Draft(const Inputs&, const Settings&, Job&)> draft = {};

    /// What a script can ask it to fail on.
    std::vector<Concern> concerns = {};
    Purpose purpose = Purpose::Metering;
    /// The keys of the settings that the window keeps in view. No more than eight apply at once.
    QStringList mainSettings = {};
    /// What the window starts a user's own recording with, where the command line's default would mislead.
    SettingChanges recordingPresets = {};
    std::optional<DocumentFile> documentFile = {};
    /// For a study that takes an archive: a file that a bundle holds in its place, from which the study gives
    /// the same results under each of these settings.
    std::function<QByteArray(const Inputs&, std::span<const Settings>, Job&)> condense = {};
    /// For a study that adopts files: whether a glance at their names shows that they are one input for it.
    std::function<bool(const QStringList& paths)> claims = {};

    /// Whether it takes this many recordings.
    bool accepts(const Inputs& inputs) const;
    /// Whether they also have the signals that it needs.
    bool suits(const Inputs& inputs) const;
};

/// Gives every study, to one that points the user to others. It is not called until a result is reported.
using StudyList = const std::vector<Study>& (*)();

/// A sentence that names those of the studies that the input suits, or nothing if there are none.
QString describeSuited(std::span<const Study> studies, const std::function<bool(const Study&)>& suits);

QString questionOf(const Study& study, const Report& report);

/// The report's JSON with what every command adds: the study, version, answer, warnings, findings and source.
QJsonObject wholeJson(const Study& study, const Report& report);

bool hasFrequency(const Recording& recording);
bool hasFrequencyAndPower(const Recording& recording);

/// "site.csv, column NSW", or "Synthetic data: Short dip".
QString describeSource(const Recording& recording);
/// A whole sentence about one or several.
QString describeSources(const std::vector<RecordingPtr>& recordings);

enum class Uses { Frequency, FrequencyAndPower, EveryColumn };
/// The doubts about a recording that bear on a study of these signals.
std::vector<Message> recordingWarnings(const Recording& recording, Uses uses);

} // namespace fcas
