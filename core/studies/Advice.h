#pragma once

#include "core/study/Study.h"

/// Pointing somebody who has opened a file in the wrong study to the right one.
namespace fcas {

/// A sentence that names the studies that this recording suits, other than `tried`; empty if there are none.
QString otherStudiesFor(const Recording& recording, const Study& tried);

/// Runs `attempt`. If it fails for want of a signal, or on a file that is not the study's kind, the InputError
/// also says which study the input suits.
void withAdvice(const Study& study, const QStringList& paths, const Inputs& inputs, Job& job,
                const std::function<void()>& attempt);

} // namespace fcas
