#include "core/io/Archive.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Limits.h"

#include <QBuffer>

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

namespace fcas {
namespace {

/// A member that simply ends where it is damaged. QXmlStreamReader would retry a failed read for ever.
class Member : public QuaZipFile {
public:
    using QuaZipFile::QuaZipFile;

    bool isDamaged() const { return m_isDamaged; }
    bool atEnd() const override { return m_isDamaged || QuaZipFile::atEnd(); }

protected:
    qint64 readData(char* data, qint64 most) override
    {
        const qint64 bytes = m_isDamaged ? 0 : QuaZipFile::readData(data, most);
        m_bytesRead += std::max<qint64>(bytes, 0);
        // A member can also end quietly, short of the size that it declares.
        m_isDamaged = m_isDamaged || bytes < 0 || (bytes == 0 && most > 0 && m_bytesRead < usize());
        return std::max<qint64>(bytes, 0);
    }

private:
    qint64 m_bytesRead = 0;
    bool m_isDamaged = false;
};

} // namespace

bool startsAsZip(QIODevice& device)
{
    return device.peek(4) == "PK\3\4" || device.peek(4) == "PK\5\6";
}

Archive::Archive(QIODevice& device, const Reading& reading, std::shared_ptr<qint64> allowance)
    : m_reading(reading), m_zip(std::make_unique<QuaZip>(&device)), m_allowance(std::move(allowance))
{
    // Small archives of repetitive text compress far better than large ones, and are harmless.
    constexpr qint64 alwaysAllowed = 50'000'000;
    if (!m_allowance)
        m_allowance = std::make_shared<qint64>(
            std::clamp<qint64>(limits::zipExpansion * device.size(), alwaysAllowed, limits::fileBytes));
    m_zip->setAutoClose(false);
    if (!m_zip->open(QuaZip::mdUnzip))
        throw damaged();
    if (m_zip->getEntriesCount() > limits::zipEntries)
        throw m_reading.error(Tr::tr("the archive holds more than the limit of %1 files.")
                                  .arg(format::count(limits::zipEntries)));
    for (bool more = m_zip->goToFirstFile(); more; more = m_zip->goToNextFile()) {
        QuaZipFileInfo64 info;
        if (!m_zip->getCurrentFileInfo(&info))
            throw damaged();
        if (info.isEncrypted())
            throw m_reading.error(Tr::tr("the archive is protected by a password. Unpack it first."));
        // Unpacking stops at the size that is declared, so the declared sizes can be trusted. Each entry is
        // charged a little, so that empty archives within archives cannot multiply without end.
        constexpr quint64 entryCharge = 400;
        if (info.uncompressedSize > static_cast<quint64>(*m_allowance) ||
            (*m_allowance -= static_cast<qint64>(info.uncompressedSize + entryCharge)) < 0) {
            throw m_reading.error(
                Tr::tr("the archive would expand past the limit of %1 times its size or %2 GB.")
                    .arg(limits::zipExpansion)
                    .arg(limits::fileBytes / 1'000'000'000));
        }
        m_names << info.name;
    }
    if (m_names.size() != m_zip->getEntriesCount())
        throw damaged();
}

Archive::~Archive() = default;

InputError Archive::damaged() const
{
    return m_reading.error(Tr::tr("the archive is damaged or was not downloaded whole."));
}

void Archive::read(const QString& name, const Visit& visit)
{
    if (!m_zip->setCurrentFile(name, QuaZip::csInsensitive))
        throw m_reading.error(Tr::tr("the archive lacks %1.").arg(format::quoted(name)));
    readCurrent(visit);
}

void Archive::readCurrent(const Visit& visit)
{
    Member member(m_zip.get());
    if (!member.open(QIODevice::ReadOnly))
        throw damaged();
    try {
        visit(member.getActualFileName(), member, member.usize());
    } catch (const InputError&) {
        if (!member.isDamaged())
            throw;
    }
    // Closing checks the checksum of a member that was read to its end.
    member.close();
    if (member.isDamaged() || member.getZipError() != UNZ_OK)
        throw damaged();
}

void Archive::forEachFile(const Visit& visit, int depth)
{
    const auto descend = [&](const QString&, QIODevice& contents, qint64 bytes) {
        if (depth >= limits::zipNesting)
            throw m_reading.error(
                Tr::tr("archives are nested more than the limit of %1 deep.").arg(limits::zipNesting));
        if (bytes > limits::unpackedInMemoryBytes)
            throw m_reading.error(
                Tr::tr("an archive within it is larger than the limit of 1 GB. Unpack the outer one first."));
        QByteArray packed = contents.read(bytes);
        QBuffer inner(&packed);
        inner.open(QIODevice::ReadOnly);
        Archive(inner, m_reading, m_allowance).forEachFile(visit, depth + 1);
    };
    m_zip->goToFirstFile();
    for (const QString& name : m_names) {
        m_reading.job.checkpoint();
        if (name.endsWith(".zip", Qt::CaseInsensitive))
            readCurrent(descend);
        else if (!name.endsWith('/') && !name.startsWith("__MACOSX/"))
            readCurrent(visit);
        m_zip->goToNextFile();
    }
}

} // namespace fcas
