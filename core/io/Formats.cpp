#include "core/io/Formats.h"

#include "core/base/Files.h"
#include "core/io/text/Delimited.h"

namespace fcas {

RawTable readAnyFormat(Reading& reading)
{
    const std::unique_ptr<QFile> file = openFile(reading.path);
    text::LineStream stream(*file, file->size(), reading);
    return text::readDelimited(stream, file->size(), reading);
}

} // namespace fcas
