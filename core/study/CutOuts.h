#pragma once

#include "core/study/Source.h"

namespace fcas {

/// The input that another study is given for these events. Throws an InputError if they are too many.
Source sourceOf(const CutOuts& cutOuts, Job& job);

} // namespace fcas
