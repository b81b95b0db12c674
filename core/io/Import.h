#pragma once

#include "core/io/Reading.h"
#include "core/io/Recording.h"

class QIODevice;

namespace fcas {

/// The one way in: reads a file of any supported format, or throws an InputError that names the file, the line
/// and the cause. The guesses made along the way are left in `reading`.
Recording importRecording(Reading& reading);

Recording importRecording(const QString& path, const ImportOptions& options, Job& job);

struct NamedSeries {
    /// Its labels, such as "NSW1"; empty if the file holds one series and does not name it.
    QString name;
    std::optional<Recording> recording = {};
    /// Why there is no recording.
    Message failure = {};
};

/// Each series of a file that may hold several, in one pass. A fault in one does not stop the others. Doubts
/// about the file as a whole are left in `reading`.
std::vector<NamedSeries> importEverySeries(Reading& reading);

/// Reads delimited text of any length in constant memory, as a series of recordings, each of which begins with
/// the last sample of the one before. The columns and units found in the first hold for all.
void importStream(QIODevice& input, Reading& reading, const std::function<void(const Recording&)>& onPart);

/// Makes a recording of one part of a longer timeline. Glitches are left in it and no events are looked for,
/// since both depend on the readings beside it.
Recording interpretPart(RawTable table, Reading& reading);

} // namespace fcas
