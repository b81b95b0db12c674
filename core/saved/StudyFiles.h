#pragma once

#include "core/saved/SavedStudy.h"

/// The way in and out for saved studies (.fcas) and bundles (.fcasz). All failures are Errors.
namespace fcas {

bool isBundlePath(const QString& path);
/// True for a bundle too.
bool isStudyPath(const QString& path);

/// Takes the checksums of the inputs and replaces the file in one step. It never replaces a newer format.
void saveStudy(const std::vector<SavedScenario>& scenarios, const QString& path, Job& job);

/// The same, with the rest of the window. Its fingerprints are taken afresh.
void saveWhole(SavedStudy saved, const QString& path, Job& job);

/// A bundle's data is unpacked into `unpackFolder`, which must outlast the study's use.
SavedStudy openStudy(const QString& path, const QString& unpackFolder, std::span<const Study> studies,
                     Job& job);

} // namespace fcas
