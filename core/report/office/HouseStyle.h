#pragma once

#include "core/base/Job.h"
#include "core/saved/Outline.h"

/// Giving a Word document the styles of an organisation's own.
namespace fcas::office {

/// From a .docx or .dotx file. Throws an InputError.
HouseStyle readHouseStyle(const QString& path, Job& job);

/// The house's styles, under the ids that `own` has for styles of the same names, and then those of `own` that
/// the house lacks. Both are the contents of a styles.xml. Throws an InputError.
QByteArray withHouseStyles(const QByteArray& own, const HouseStyle& house);

} // namespace fcas::office
