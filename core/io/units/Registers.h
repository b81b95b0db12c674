#pragma once

#include "core/io/Reading.h"

namespace fcas::units {

/// A logger that reads a signed register as unsigned writes -250 as 65,286. This puts such readings of power
/// right where the signs of it are clear or the user says so, and warns where they are not clear.
void unwrapRegister(RawTable::Column& column, Reading& reading);

} // namespace fcas::units
