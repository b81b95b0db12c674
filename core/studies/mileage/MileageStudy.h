#pragma once

#include "core/study/Study.h"

namespace fcas::mileage {

Study study();

} // namespace fcas::mileage
