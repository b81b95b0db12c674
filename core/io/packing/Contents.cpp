#include "core/io/packing/Contents.h"

#include "core/base/Tr.h"
#include "core/io/Formats.h"
#include "core/io/Xlsx.h"
#include "core/io/packing/ForeignFormats.h"
#include "core/io/packing/Unpacking.h"

#include <QBuffer>
#include <QFileInfo>
#include <QScopeGuard>
#include <QScopedValueRollback>

namespace fcas::packing {
namespace {

struct Unwrapper {
    Reading& reading;
    const std::function<void(const Content&)>& visit;
    std::shared_ptr<qint64> allowance;
    Archive::Part part;

    void unwrap(const Content& content, int depth) const
    {
        const QScopedValueRollback naming(reading.member, content.isMember ? content.name : QString());
        if (const std::optional<Compression> compression = compressionOf(content.device))
            decompress(content, *compression, depth);
        else if (startsAsZip(content.device))
            unzip(content, depth);
        else if (content.isMember || part.index == 0)
            visit(content);
    }

    void decompress(const Content& content, Compression compression, int depth) const
    {
        requireShallowNesting(depth, reading);
        qint64 packedBytes = 0;
        const auto packed = [&](char* buffer, qint64 size) {
            const qint64 bytes = content.device.read(buffer, size);
            packedBytes += std::max<qint64>(bytes, 0);
            if (content.bytes > 0)
                reading.job.setProgress(0.9 * static_cast<double>(packedBytes) /
                                        static_cast<double>(content.bytes));
            return bytes;
        };
        // A stream does not state its size, so it is judged as it goes, before its rows have filled the memory.
        Stream stream(decompressed(compression, packed),
                      [&, most = *allowance] { return std::min(most, expansionAllowance(packedBytes)); });
        stream.consume(
            [&] { unwrap({withoutCompression(content.name), stream, 0, content.isMember}, depth + 1); });
        if (stream.state() == Stream::State::TooLong)
            throw expandsTooFar(reading);
        if (stream.hasFailed())
            throw reading.error(Tr::tr("the archive is damaged or was not downloaded whole."));
        *allowance = std::max<qint64>(0, *allowance - stream.bytesPulled());
    }

    void unzip(const Content& content, int depth) const
    {
        requireShallowNesting(depth, reading);
        QBuffer held;
        if (content.device.isSequential())
            held.setData(unpackedInMemory(content.device, reading));
        held.open(QIODevice::ReadOnly);
        Archive archive(content.device.isSequential() ? held : content.device, reading, allowance);
        if (isWorkbook(archive)) {
            if (content.isMember || part.index == 0)
                visit({content.name, content.device, content.bytes, content.isMember, &archive});
        } else if (const std::optional<QString> refusal = foreignArchive(archive.names())) {
            if (!content.isMember)
                throw reading.error(*refusal);
        } else {
            archive.forEachFile([&](const QString& name, QIODevice& member,
                                    qint64 bytes) { unwrap({name, member, bytes, true}, depth + 1); },
                                depth + 1, content.isMember ? Archive::Part() : part);
        }
    }
};

} // namespace

void forEachContent(Reading& reading, const std::function<void(const Content&)>& visit, Archive::Part part)
{
    const std::unique_ptr<QFile> file = openWithinLimit(reading);
    Unwrapper{reading, visit, std::make_shared<qint64>(expansionAllowance(file->size())), part}.unwrap(
        {QFileInfo(reading.path).fileName(), *file, file->size()}, 0);
}

QString withoutCompression(const QString& name)
{
    const bool isCompressed =
        name.endsWith(".gz", Qt::CaseInsensitive) || name.endsWith(".xz", Qt::CaseInsensitive);
    return isCompressed ? name.chopped(3) : name;
}

void readSheetText(QByteArray text, Reading& reading, const TextVisit& visit)
{
    const QScopedValueRollback delimiter(reading.options.delimiter, std::optional(Delimiter::Tab));
    const QScopedValueRollback encoding(reading.options.encoding, QString("UTF-8"));
    const auto withdrawOffers = qScopeGuard([&] {
        reading.withdraw("delimiter");
        reading.withdraw("encoding");
    });
    QBuffer buffer(&text);
    buffer.open(QIODevice::ReadOnly);
    text::LineStream stream(buffer, text.size(), reading);
    visit(stream, text.size());
}

} // namespace fcas::packing
