#include "tests/support/Packing.h"

#include <QDataStream>
#include <QIODevice>

#include <zlib.h>

namespace fcas::testing {
namespace {

template <class... Fields>
QByteArray littleEndian(Fields... fields)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setByteOrder(QDataStream::LittleEndian);
    (stream << ... << fields);
    return bytes;
}

/// Without the length and header that Qt puts before it, and the checksum after.
QByteArray deflated(const QByteArray& bytes)
{
    return bytes.isEmpty() ? QByteArray("\3\0", 2) : qCompress(bytes).sliced(6).chopped(4);
}

quint32 crcOf(const QByteArray& bytes)
{
    return static_cast<quint32>(
        crc32_z(0, reinterpret_cast<const Bytef*>(bytes.constData()), static_cast<std::size_t>(bytes.size())));
}

quint32 sizeOf(const QByteArray& bytes)
{
    return static_cast<quint32>(bytes.size());
}

} // namespace

QByteArray zipOf(const std::vector<std::pair<QString, QByteArray>>& members)
{
    constexpr quint16 version = 20;
    constexpr quint16 namesAreUtf8 = 0x800;
    constexpr quint16 deflate = 8;
    QByteArray files;
    QByteArray directory;
    for (const auto& [name, bytes] : members) {
        const QByteArray packed = deflated(bytes);
        const QByteArray fields =
            littleEndian(version, namesAreUtf8, deflate, quint32{0x210000}, crcOf(bytes), sizeOf(packed),
                         sizeOf(bytes), static_cast<quint16>(name.toUtf8().size()), quint16{0});
        directory += "PK\1\2" + littleEndian(version) + fields + QByteArray(10, '\0') +
                     littleEndian(sizeOf(files)) + name.toUtf8();
        files += "PK\3\4" + fields + name.toUtf8() + packed;
    }
    const auto count = static_cast<quint16>(members.size());
    return files + directory + "PK\5\6" +
           littleEndian(quint32{0}, count, count, sizeOf(directory), sizeOf(files), quint16{0});
}

QByteArray gzipOf(const QByteArray& bytes)
{
    return "\x1F\x8B\x08" + QByteArray(7, '\0') + deflated(bytes) + littleEndian(crcOf(bytes), sizeOf(bytes));
}

QByteArray workbookAround(const QByteArray& sheet)
{
    return zipOf(
        {{"xl/workbook.xml",
          R"(<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">)"
          R"(<sheets><sheet name="A" r:id="1"/></sheets></workbook>)"},
         {"xl/_rels/workbook.xml.rels",
          R"(<Relationships><Relationship Id="1" Type="/worksheet" Target="a.xml"/>)"
          R"(<Relationship Id="3" Type="/styles" Target="styles.xml"/>)"
          R"(<Relationship Id="2" Type="/sharedStrings" Target="sharedStrings.xml"/></Relationships>)"},
         {"xl/sharedStrings.xml", "<sst><si><t>time</t></si><si><t>frequency</t></si></sst>"},
         {"xl/styles.xml",
          R"(<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>)"},
         {"xl/a.xml", sheet}});
}

} // namespace fcas::testing
