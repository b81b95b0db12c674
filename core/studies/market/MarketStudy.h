#pragma once

#include "core/study/Study.h"

namespace fcas::market {

Study study();

} // namespace fcas::market
