#pragma once

#include "core/io/Clock.h"
#include "core/io/Flaws.h"
#include "core/io/ImportOptions.h"
#include "core/signal/Events.h"

namespace fcas {

/// One numeric column, as the file has it.
struct Channel {
    QString name;
    QString unit;
    Trace trace;
};

/// A channel that has a role, converted to the unit that studies use.
struct Signal {
    QString channelName;
    Trace trace;
    /// The user named it, rather than the reader guessing.
    bool chosen = false;
    /// Doubts that matter only to a study that uses this signal.
    std::vector<Message> warnings = {};
    /// Every column that could equally be this signal, if there are several.
    QStringList candidates = {};
    /// Neither the file nor the user says what its unit is.
    bool isUnitAssumed = false;
};

/// What studies read. Time counts in seconds from the first sample.
struct Recording {
    /// The file name, or the title of an example.
    QString name;
    /// Empty for an example.
    QString path;
    QString format;
    bool synthetic = false;

    Clock clock;
    std::size_t rows = 0;
    /// Duration over steps, gaps left out.
    double stepS = 0;
    double durationS = 0;
    std::vector<Channel> channels;
    /// The line of the file that each row came from.
    std::vector<std::uint32_t> lines;

    Band band;
    std::optional<Signal> frequencyHz;
    /// How the frequency channel was written.
    FrequencyForm frequencyForm = FrequencyForm::Hertz;
    /// Positive when sent out.
    std::optional<Signal> powerMw;
    double powerStepS = 0;
    /// How the power channel was converted: its readings in one MW, negative if it counts consumption.
    double powerPerMw = 1;
    std::vector<Event> events;

    Flaws flaws;
    std::vector<Message> warnings;

    StampsMark stampsMark = StampsMark::Instant;
    /// Why there is no frequency or no power, where the file has something that nearly serves.
    std::optional<Message> frequencyObstacle = {};
    std::optional<Message> powerObstacle = {};
    std::optional<double> powerBaseMw = {};
    /// The keys of the import options that were set and had no bearing on this file.
    QStringList unusedOptions = {};
    /// As it was read, for a study that reads further files in the same way.
    ImportOptions options = {};
    /// For an event that was cut out of an archive: the name of that.
    QString cutFrom = {};

    /// An instant as its clock reads, if it has one, and otherwise in seconds.
    QString timeText(double timeS) const { return clock.instantText(timeS, durationS); }

    /// An error that names this recording and, if an instant is given, the line nearest before it.
    InputError error(const QString& cause, const QString& settingKey = {},
                     std::optional<double> atS = {}) const;

    /// The first event that is not over at an instant, or the last; without an instant, the first. Grazes are
    /// passed
    /// over, unless the instant lies in one or there is nothing else.
    qint64 eventNumberAt(std::optional<double> timeS) const;

    // These throw an InputError that says what is lacking.
    const Trace& frequency() const;
    const Trace& power() const;
    const Channel& channel(const QString& nameOrNumber, const QString& settingKey) const;
    /// In MW sent out. A channel with no unit of its own has that of the power signal.
    Trace asPowerMw(const Channel& other) const;
    /// Counted from 1.
    const Event& event(qint64 number) const;
    /// Requires unbroken readings throughout `span`. `purpose` says what needs them: "the window".
    void requireReadings(const Trace& trace, TimeSpan span, const QString& purpose,
                         const QString& settingKey = {}) const;
};

using RecordingPtr = std::shared_ptr<const Recording>;

/// How many of a unit make a megawatt, if it is a unit of active power.
std::optional<double> perMegawatt(const QString& unit);

/// A recording that was computed, not measured, and is labelled so. `powerMw` may be empty.
Recording syntheticRecording(const QString& name, const Trace& frequencyHz, const Trace& powerMw = {},
                             Band band = {});

/// The position of a column given by its name, its name without the unit, its number from 1, or either part of
/// a name from two heading rows.
std::optional<std::size_t> findColumn(const QStringList& names, const QString& wanted);

} // namespace fcas
