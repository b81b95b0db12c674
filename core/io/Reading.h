#pragma once

#include "core/base/Job.h"
#include "core/io/Clock.h"
#include "core/io/Flaws.h"
#include "core/io/ImportOptions.h"

#include <QHash>

namespace fcas {

/// The signals that a reader looks for, and asks about if it is in doubt.
enum class Needs { FrequencyAndPower, Power, ChannelsOnly };

/// One file being read: what its reader is told, and what it notes on the way. The notes outlive a failure,
/// so that the import dialog can show how far the guesses got.
struct Reading {
    QString path;
    ImportOptions options;
    Job& job;
    std::size_t rowLimit = std::numeric_limits<std::size_t>::max();

    std::vector<Offer> guesses = {};
    std::vector<Message> warnings = {};
    Flaws flaws = {};
    /// The names of all columns, and the first rows as the file has them.
    QStringList columnNames = {};
    std::vector<QStringList> firstRows = {};

    Needs needs = Needs::FrequencyAndPower;
    /// Whether a table of several series is split, where otherwise the user would be asked to pick one.
    bool takesEverySeries = false;
    /// The file within an archive that is being read.
    QString member = {};
    /// The grid's frequency, if the file or its format says.
    std::optional<double> statedNominalHz = {};
    /// Added to a spreadsheet's unformatted dates: 1,462 in a workbook that counts from 1904.
    int serialOffsetDays = 0;
    /// Whether a column with no reading at all is kept, as when each column is a site to be accounted for.
    bool keepsBlankColumns = false;
    /// How many lines of text are looked at to find its layout.
    std::size_t linesSampled = 1000;
    /// Why there will be no frequency or no power, where a reader has had to leave such a column out.
    std::optional<Message> frequencyObstacle = {};
    std::optional<Message> powerObstacle = {};

    InputError error(const QString& cause, qint64 line = 0, const QString& settingKey = {}) const
    {
        return fileError(member.isEmpty() ? path : path + '/' + member, line, cause, settingKey);
    }
    /// Up to twenty, since an archive of many reports may repeat one fault in each.
    void warn(const QString& text, const QString& settingKey = {});
    /// Records what was used for a setting, and what else the file has to offer.
    void guess(const QString& key, const QString& value, const QStringList& choices = {});
    /// For a setting that turned out to have no bearing on the file.
    void withdraw(const QString& key);
    /// The keys of the options that were set, and that no reader had a use for.
    QStringList unusedOptions() const;
    /// The position of the sheet, table or member that the options name. Throws an InputError if there is none.
    qsizetype chooseSheet(const QStringList& names);
};

/// What a record of voltage and current waveforms says about them.
struct Waveforms {
    double lineHz = 0;
    /// For each channel, the factor to primary values.
    QHash<QString, double> toPrimary = {};

    /// What the record says of one channel.
    struct Wiring {
        /// Its phase field, such as "A" or "BC", and the circuit that it belongs to.
        QString phase;
        QString circuit;
        /// How long after each row's time it is sampled.
        double skewS = 0;
        /// In its own unit: a smaller peak is noise or induced hum.
        double leastLivePeak = 0;
    };
    QHash<QString, Wiring> wiring = {};
};

/// What every reader returns: rows in the order of the file, with nothing yet made of them.
struct RawTable {
    struct Column {
        QString name;
        QString unit;
        std::vector<double> values = {};
    };

    QString format;
    bool synthetic = false;
    /// Counted from the first row, which `clock` dates. Empty if the file has no time.
    std::vector<double> timesS;
    Clock clock;
    /// Set where the recorder states its rates, so that a change of rate is not taken for a gap.
    std::optional<double> longestStepS;
    /// Set where one row is a whole file, as in a report of a single dispatch interval.
    std::optional<double> loneRowStepS;
    std::optional<Waveforms> waveforms;
    std::vector<Column> columns;
    std::vector<std::uint32_t> lines;
    StampsMark stampsMark = StampsMark::Instant;
    /// Set where it holds several series and the reading takes them all: their names, and each row's.
    QStringList seriesNames = {};
    std::vector<std::uint32_t> seriesOfRow = {};
};

} // namespace fcas
