#pragma once

#include "core/saved/SavedStudy.h"

/// Noticing that the inputs of a saved study have moved or changed, and following them.
namespace fcas {

/// Of every file that the scenarios read. Throws an InputError if one cannot be read.
std::vector<Fingerprint> takeFingerprints(const std::vector<SavedScenario>& scenarios, Job& job);

/// Of every file that it names. Work is still saved when one has gone, so that has none.
std::vector<Fingerprint> takeFingerprintsOfAll(const SavedStudy& saved, Job& job);

struct Mismatch {
    enum class Kind {
        Missing,
        Changed,
        /// Such as a file that has since been put in a folder of recordings.
        Unlisted,
    };
    Kind kind;
    QString path;

    QString describe() const;
};

std::vector<Mismatch> findMismatches(const SavedStudy& saved, Job& job);

/// Leaves out those of files that no scenario reads.
std::vector<Mismatch> findMismatchesInUse(SavedStudy saved, Job& job);

/// Puts the file `to` in place of `from`. Other missing inputs follow if they have made the same move.
SavedStudy relink(const SavedStudy& saved, const QString& from, const QString& to);

/// Relinks each missing or changed input to a file in or below `folder` that has the saved checksum, whatever
/// its name.
SavedStudy relinkByChecksum(SavedStudy saved, const QString& folder, Job& job);

} // namespace fcas
