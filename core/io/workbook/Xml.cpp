#include "core/io/workbook/Xml.h"

#include "core/base/Pipeline.h"
#include "core/base/Tr.h"
#include "core/io/Limits.h"

#include <QRegularExpression>

#include <pugixml.hpp>

namespace fcas::workbook {
namespace {

InputError damaged(const QString& part, const QString& cause, const Reading& reading)
{
    return reading.error(Tr::tr("the workbook is damaged (%1: %2).").arg(part, cause));
}

/// Some XML, and the tree that points into it.
struct Piece {
    QByteArray text;
    /// Items alone, without the document around them.
    bool isFragment = false;
    pugi::xml_document tree;

    void parse(const QString& part, const Reading& reading)
    {
        const unsigned options = pugi::parse_default | pugi::parse_ws_pcdata_single | pugi::parse_doctype |
                                 pugi::parse_embed_pcdata | (isFragment ? pugi::parse_fragment : 0U);
        const pugi::xml_parse_result result =
            tree.load_buffer_inplace(text.data(), static_cast<std::size_t>(text.size()), options,
                                     isFragment ? pugi::encoding_utf8 : pugi::encoding_auto);
        if (!result)
            throw damaged(part, Tr::tr("its XML is not well formed"), reading);
        if (tree.find_child([](const Element& node) { return node.type() == pugi::node_doctype; }))
            throw damaged(part, Tr::tr("it has a document type, which no workbook has"), reading);
    }
};

/// A careless writer may put the items straight into the outermost element.
Element listIn(const pugi::xml_document& whole, std::string_view name)
{
    const Element found = whole.find_node([&](const Element& node) { return nameOf(node) == name; });
    return found ? found : whole.document_element();
}

/// Returns false at the end of the part.
bool readMore(QIODevice& contents, QByteArray& text, const QString& part, const Reading& reading)
{
    constexpr qsizetype leastBytes = 200'000;
    reading.job.checkpoint();
    if (text.size() > limits::documentBytes)
        throw reading.error(Tr::tr("%1 is larger than the limit of %2 MB.")
                                .arg(part, QString::number(limits::documentBytes / 1'000'000)));
    // Text that cannot be cut is searched again after each read, so the reads grow with it.
    const QByteArray more = contents.read(std::max(leastBytes, text.size() / 4));
    text += more;
    return !more.isEmpty();
}

/// Cuts a part into runs of whole items, and last of all the document around them with any that are left.
class Cutter {
public:
    Cutter(QIODevice& contents, const List& list, const Reading& reading)
        : m_contents(contents), m_list(list), m_reading(reading)
    {
        readMore(m_contents, m_rest, m_list.part, m_reading);
        static const QRegularExpression otherEncoding(R"(^[^>]*encoding\s*=\s*["'](?!utf-8))",
                                                      QRegularExpression::CaseInsensitiveOption);
        const QString start = QString::fromLatin1(m_rest);
        const QRegularExpressionMatch opening =
            QRegularExpression(QString(R"(<(\w+:)?%1(\s[^<>]*)?(?<!/)>)")
                                   .arg(QLatin1StringView(list.name.data(), std::ssize(list.name))))
                .match(start);
        if (!opening.hasMatch() || start.first(opening.capturedStart()).contains("<!") ||
            start.contains(otherEncoding))
            return;
        m_head = m_rest.first(opening.capturedEnd());
        m_rest.remove(0, m_head.size());
        m_itemEnd = "</" + opening.captured(1).toLatin1().append(list.itemName) + '>';
        m_listEnd = "</" + opening.captured(1).toLatin1().append(list.name);
    }

    bool take(Piece& piece)
    {
        if (m_hasEnded)
            return false;
        qsizetype length = wholeItemsLength();
        while (length == 0 && readMore(m_contents, m_rest, m_list.part, m_reading))
            length = wholeItemsLength();
        piece.isFragment = length > 0;
        m_hasEnded = !piece.isFragment;
        piece.text = m_hasEnded ? m_head + m_rest : std::exchange(m_rest, m_rest.sliced(length));
        if (piece.isFragment)
            piece.text.truncate(length);
        m_bytesTaken += length;
        return true;
    }

    qint64 bytesTaken() const { return m_bytesTaken; }

private:
    qsizetype wholeItemsLength() const
    {
        if (m_head.isEmpty())
            return 0;
        const qsizetype listEnd = m_rest.indexOf(m_listEnd);
        const qsizetype last = m_rest.lastIndexOf(m_itemEnd, listEnd);
        const QByteArrayView items = QByteArrayView(m_rest).first(last < 0 ? 0 : last + m_itemEnd.size());
        // What looks like an end tag is only text within a comment or a CDATA section.
        const bool isText = items.contains('!') && (items.lastIndexOf("<!--") > items.lastIndexOf("-->") ||
                                                    items.lastIndexOf("<![CDATA[") > items.lastIndexOf("]]>"));
        return isText ? 0 : items.size();
    }

    QIODevice& m_contents;
    const List& m_list;
    const Reading& m_reading;
    QByteArray m_head;
    QByteArray m_rest;
    QByteArray m_itemEnd;
    QByteArray m_listEnd;
    qint64 m_bytesTaken = 0;
    bool m_hasEnded = false;
};

} // namespace

std::string_view nameOf(const Element& element)
{
    return withoutPrefix(element.name());
}

std::string_view attributeOf(const Element& element, std::string_view name)
{
    for (pugi::xml_attribute each = element.first_attribute(); each; each = each.next_attribute()) {
        if (withoutPrefix(each.name()) == name)
            return each.value();
    }
    return {};
}

void forEachElement(Archive& archive, const QString& part, const Reading& reading,
                    const std::function<void(const Element&)>& visit)
{
    Piece whole;
    archive.read(part, [&](const QString&, QIODevice& contents, qint64) {
        while (readMore(contents, whole.text, part, reading)) {
        }
    });
    whole.parse(part, reading);
    // A search that never succeeds walks the whole tree, and without recursion.
    whole.tree.find_node([&](const Element& node) {
        if (node.type() == pugi::node_element)
            visit(node);
        return false;
    });
}

void readList(Archive& archive, const List& list, Reading& reading)
{
    archive.read(list.part, [&](const QString&, QIODevice& contents, qint64 bytes) {
        constexpr qint64 worthSharingBytes = 1'000'000;
        Cutter cutter(contents, list, reading);
        std::vector<Piece> pieces(bytes < worthSharingBytes ? 1 : pipelineSlots(reading.job));
        const auto take = [&](std::size_t slot) {
            reading.job.setProgress(0.8 * static_cast<double>(cutter.bytesTaken()) /
                                    static_cast<double>(bytes + 1));
            return cutter.take(pieces[slot]);
        };
        const auto work = [&](std::size_t slot) {
            Piece& piece = pieces[slot];
            piece.parse(list.part, reading);
            const Element parent = piece.isFragment ? piece.tree.root() : listIn(piece.tree, list.name);
            for (const Element& item : parent.children()) {
                reading.job.checkpoint();
                if (nameOf(item) == list.itemName)
                    list.read(slot, item);
            }
        };
        runPipeline(reading.job, pieces.size(), {take, work, list.join});
    });
}

} // namespace fcas::workbook
