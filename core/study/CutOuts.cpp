#include "core/study/CutOuts.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Limits.h"

namespace fcas {

Source sourceOf(const CutOuts& cutOuts, Job& job)
{
    Source source{.name = cutOuts.count > 1 ? cutOuts.title : QString()};
    std::size_t rows = 0;
    for (std::size_t index = 0; index < cutOuts.count; ++index) {
        job.checkpoint();
        job.setProgress(static_cast<double>(index) / static_cast<double>(cutOuts.count));
        rows += source.generated.emplace_back(std::make_shared<const Recording>(cutOuts.cut(index)))->rows;
        if (cutOuts.count > limits::eventsSent || rows > limits::readingsSent)
            throw InputError(
                Tr::tr("No more than %1 events, with %2 readings in all, can be sent at once. Select fewer, "
                       "or cut them out as files.")
                    .arg(format::count(limits::eventsSent), format::count(limits::readingsSent)));
    }
    return source;
}

} // namespace fcas
