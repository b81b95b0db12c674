#include "core/io/Archive.h"

#include "core/base/Files.h"
#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Limits.h"
#include "core/io/packing/Unpacking.h"

#include <QBuffer>
#include <QtEndian>

#include <zip.h>

namespace fcas {

/// libzip's view of a QIODevice.
struct Archive::Zip {
    QIODevice& device;
    zip_error_t error{};
    std::unique_ptr<zip_t, decltype(&zip_discard)> handle{nullptr, zip_discard};

    static zip_int64_t serve(void* self, void* data, zip_uint64_t length, zip_source_cmd_t command)
    {
        Zip& zip = *static_cast<Zip*>(self);
        const auto size = static_cast<zip_uint64_t>(zip.device.size());
        switch (command) {
        case ZIP_SOURCE_OPEN:
            return zip.device.seek(0) ? 0 : -1;
        case ZIP_SOURCE_READ:
            return zip.device.read(static_cast<char*>(data), static_cast<qint64>(length));
        case ZIP_SOURCE_SEEK: {
            const zip_int64_t position = zip_source_seek_compute_offset(
                static_cast<zip_uint64_t>(zip.device.pos()), size, data, length, &zip.error);
            return position >= 0 && zip.device.seek(position) ? 0 : -1;
        }
        case ZIP_SOURCE_TELL:
            return zip.device.pos();
        case ZIP_SOURCE_STAT:
            static_cast<zip_stat_t*>(data)->size = size;
            static_cast<zip_stat_t*>(data)->valid |= ZIP_STAT_SIZE;
            return sizeof(zip_stat_t);
        case ZIP_SOURCE_ERROR:
            return zip_error_to_data(&zip.error, data, length);
        case ZIP_SOURCE_SUPPORTS:
            return ZIP_SOURCE_SUPPORTS_SEEKABLE;
        default:
            return 0;
        }
    }
};

namespace {

bool isMetadata(const QString& name)
{
    const QStringList parts = QString(name).replace('\\', '/').split('/');
    return parts.back().isEmpty() || parts.contains("__MACOSX") || parts.back().startsWith("._") ||
           parts.back().startsWith("~$") ||
           QStringList{".DS_Store", "Thumbs.db", "desktop.ini"}.contains(parts.back(), Qt::CaseInsensitive);
}

QString methodName(int method)
{
    static const QHash<int, QString> names{{ZIP_CM_IMPLODE, "Implode"}, {ZIP_CM_DEFLATE64, "Deflate64"},
                                           {ZIP_CM_BZIP2, "bzip2"},     {20, "Zstandard"},
                                           {93, "Zstandard"},           {ZIP_CM_PPMD, "PPMd"}};
    return names.value(method, Tr::tr("method %1").arg(method));
}

/// A zip puts a version and a length before the five bytes of LZMA's properties, where liblzma expects them to
/// be followed by the unpacked size.
packing::Pull withLzmaHeader(const packing::Pull& packed, quint64 unpackedBytes)
{
    QByteArray header(9, '\0');
    packed(header.data(), header.size());
    header.remove(0, 4).resize(13);
    qToLittleEndian(unpackedBytes, &header[5]);
    return [packed, header](char* buffer, qint64 size) mutable {
        const qint64 bytes = std::min<qint64>(size, header.size());
        std::copy_n(header.cbegin(), bytes, buffer);
        header.remove(0, bytes);
        return bytes > 0 ? bytes : packed(buffer, size);
    };
}

} // namespace

bool startsAsZip(QIODevice& device)
{
    return device.peek(4) == "PK\3\4" || device.peek(4) == "PK\5\6";
}

qint64 expansionAllowance(qint64 packedBytes)
{
    // Small archives of repetitive text compress far better than large ones, and are harmless.
    constexpr qint64 alwaysAllowed = 50'000'000;
    return std::clamp<qint64>(limits::zipExpansion * packedBytes, alwaysAllowed, limits::fileBytes);
}

InputError expandsTooFar(const Reading& reading)
{
    return reading.error(Tr::tr("the archive would expand past the limit of %1 times its size or %2 GB.")
                             .arg(limits::zipExpansion)
                             .arg(limits::fileBytes / 1'000'000'000));
}

void requireShallowNesting(int depth, const Reading& reading)
{
    if (depth >= limits::zipNesting)
        throw reading.error(
            Tr::tr("archives are nested more than the limit of %1 deep.").arg(limits::zipNesting));
}

QByteArray unpackedInMemory(QIODevice& stream, const Reading& reading)
{
    QByteArray bytes;
    readInBlocks(stream, reading.path, [&](const QByteArray& block) {
        reading.job.checkpoint();
        if (bytes.size() + block.size() > limits::unpackedInMemoryBytes)
            throw reading.error(
                Tr::tr("an archive within it is larger than the limit of 1 GB. Unpack the outer one first."));
        bytes.append(block.constData(), block.size());
    });
    return bytes;
}

Archive::Archive(QIODevice& device, const Reading& reading, std::shared_ptr<qint64> allowance)
    : m_reading(reading), m_zip(new Zip{device}), m_allowance(std::move(allowance))
{
    if (!m_allowance)
        m_allowance = std::make_shared<qint64>(expansionAllowance(device.size()));
    zip_source_t* source = zip_source_function_create(Zip::serve, m_zip.get(), nullptr);
    m_zip->handle.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!m_zip->handle) {
        zip_source_free(source);
        throw damaged();
    }
    const zip_int64_t entries = zip_get_num_entries(m_zip->handle.get(), 0);
    if (entries > limits::zipEntries)
        throw m_reading.error(Tr::tr("the archive holds more than the limit of %1 files.")
                                  .arg(format::count(limits::zipEntries)));
    for (zip_uint64_t index = 0; index < static_cast<zip_uint64_t>(entries); ++index) {
        // Names that are not UTF-8 are taken to be in code page 437, as the zip format lays down.
        zip_stat_t info;
        if (zip_stat_index(m_zip->handle.get(), index, ZIP_FL_ENC_GUESS, &info) != 0)
            throw damaged();
        if (info.encryption_method != ZIP_EM_NONE)
            throw m_reading.error(Tr::tr("the archive is protected by a password. Unpack it first."));
        // Unpacking stops at the size that is declared, so the declared sizes can be trusted. Each entry is
        // charged a little, so that empty archives within archives cannot multiply without end.
        constexpr quint64 entryCharge = 400;
        if (info.size > static_cast<quint64>(*m_allowance) ||
            (*m_allowance -= static_cast<qint64>(info.size + entryCharge)) < 0)
            throw expandsTooFar(m_reading);
        m_names << QString::fromUtf8(info.name);
    }
}

Archive::~Archive() = default;

InputError Archive::damaged() const
{
    return m_reading.error(Tr::tr("the archive is damaged or was not downloaded whole."));
}

void Archive::read(const QString& name, const Visit& visit)
{
    zip_int64_t index = zip_name_locate(m_zip->handle.get(), qUtf8Printable(name), 0);
    if (index < 0)
        index = zip_name_locate(m_zip->handle.get(), qUtf8Printable(name), ZIP_FL_NOCASE);
    if (index < 0)
        throw m_reading.error(Tr::tr("the archive lacks %1.").arg(format::quoted(name)));
    readAt(index, visit);
}

void Archive::readAt(qsizetype index, const Visit& visit)
{
    zip_stat_t info;
    zip_stat_index(m_zip->handle.get(), static_cast<zip_uint64_t>(index), 0, &info);
    // Debian builds libzip without these two, which 7-Zip offers.
    const bool needsLzma = info.comp_method == ZIP_CM_LZMA || info.comp_method == ZIP_CM_XZ;
    if (!needsLzma && zip_compression_method_supported(info.comp_method, 0) == 0) {
        throw m_reading.error(Tr::tr("%1 is compressed with %2, which the workbench cannot unpack. Unpack the "
                                     "archive with another program first.")
                                  .arg(format::quoted(m_names[index]), methodName(info.comp_method)));
    }
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
        zip_fopen_index(m_zip->handle.get(), info.index, needsLzma ? ZIP_FL_COMPRESSED : 0), zip_fclose);
    if (!file)
        throw damaged();
    packing::Pull pull = [&](char* buffer, qint64 size) -> qint64 {
        return zip_fread(file.get(), buffer, static_cast<zip_uint64_t>(size));
    };
    if (needsLzma) {
        pull = packing::checked(
            info.comp_method == ZIP_CM_XZ
                ? packing::decompressed(packing::Compression::Xz, pull)
                : packing::decompressed(packing::Compression::Lzma, withLzmaHeader(pull, info.size)),
            info.crc);
    }
    const auto bytes = static_cast<qint64>(info.size);
    packing::Stream member(pull, bytes);
    member.consume([&] { visit(m_names[index], member, bytes); });
    if (member.hasFailed() || (member.state() == packing::Stream::State::Ended && member.bytesPulled() < bytes))
        throw damaged();
}

void Archive::forEachFile(const Visit& visit, int depth)
{
    forEachFile(visit, depth, Part());
}

void Archive::forEachFile(const Visit& visit, int depth, Part part)
{
    const auto descend = [&](const QString&, QIODevice& contents, qint64) {
        requireShallowNesting(depth, m_reading);
        QByteArray packed = unpackedInMemory(contents, m_reading);
        QBuffer inner(&packed);
        inner.open(QIODevice::ReadOnly);
        Archive(inner, m_reading, m_allowance).forEachFile(visit, depth + 1);
    };
    for (qsizetype index = 0; index < m_names.size(); ++index) {
        m_reading.job.checkpoint();
        if (static_cast<std::size_t>(index) % part.count == part.index && !isMetadata(m_names[index]))
            readAt(index, m_names[index].endsWith(".zip", Qt::CaseInsensitive) ? Visit(descend) : visit);
    }
}

} // namespace fcas
