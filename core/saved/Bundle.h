#pragma once

#include "core/saved/SavedStudy.h"

/// A bundle is an ordinary zip of study.fcas and, under data/, every file that it reads.
namespace fcas {

/// `saved` must have its fingerprints. Replaces the file in one step. Throws InputError.
void writeBundle(const SavedStudy& saved, const QString& path, Job& job);

/// The text of the study within.
QByteArray bundledText(const QString& path, Job& job);

/// Unpacks the data into `folder`, and gives the study with its paths there. Throws InputError.
SavedStudy unpackBundle(const QString& path, const QString& folder, std::span<const Study> studies, Job& job);

} // namespace fcas
