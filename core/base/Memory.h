#pragma once

namespace fcas {

/// Has the C library hold on to some tens of megabytes that have been freed, where it can be told to. Reading
/// many files would otherwise spend a quarter of its time in getting the same pages back from the system.
void keepFreedMemory();

} // namespace fcas
