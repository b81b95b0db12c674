#include "core/base/Memory.h"

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace fcas {

void keepFreedMemory()
{
#ifdef __GLIBC__
    constexpr int largestBlockBytes = 8'000'000;
    mallopt(M_MMAP_THRESHOLD, largestBlockBytes);
    mallopt(M_TRIM_THRESHOLD, 4 * largestBlockBytes);
#endif
}

} // namespace fcas
