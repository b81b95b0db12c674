#pragma once

#include "widgets/forms/Field.h"

namespace fcas {

/// A field into which a number, a time or a list is typed, with or without its unit.
Field* createTypedField(const Setting& setting);

} // namespace fcas
