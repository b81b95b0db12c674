#pragma once

#include "core/report/office/Package.h"
#include "core/report/talk/SlideLayout.h"

namespace fcas::talk {

/// An Office Open XML presentation whose text and tables can be edited, with the speaker's notes. There is a
/// picture for each PictureBox, in order. Throws InputError.
QByteArray toPptx(const Composition& whole, const std::vector<SlidePage>& slides,
                  const std::vector<office::Picture>& pictures, Job& job);

} // namespace fcas::talk
