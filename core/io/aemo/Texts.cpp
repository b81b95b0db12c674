#include "core/io/aemo/Texts.h"

#include "core/base/Utc.h"
#include "core/io/Xlsx.h"
#include "core/io/packing/Contents.h"
#include "core/io/packing/ForeignFormats.h"

#include <QDateTime>

#include <cmath>

namespace fcas::aemo {

void forEachText(Reading& reading, const std::function<void(text::LineStream&, const QString& name)>& visit,
                 Archive::Part part)
{
    packing::forEachContent(
        reading,
        [&](const packing::Content& content) {
            const auto read = [&](text::LineStream& stream, qint64) { visit(stream, content.name); };
            if (content.workbook != nullptr) {
                forEachSheet(*content.workbook, reading, [&](QByteArray sheet) {
                    packing::readSheetText(std::move(sheet), reading, read);
                });
            } else if (!content.isMember || QStringList{"csv", "tsv", "txt"}.contains(content.suffix())) {
                if (const std::optional<QString> refusal =
                        packing::foreignFormat(content.name, content.device.peek(512)))
                    throw reading.error(*refusal);
                text::LineStream stream(content.device, content.bytes, reading);
                read(stream, content.bytes);
            }
        },
        part);
}

QString marketTime(double timeS)
{
    return QDateTime::fromSecsSinceEpoch(std::llround(timeS), utc).toString("yyyy-MM-dd HH:mm");
}

} // namespace fcas::aemo
