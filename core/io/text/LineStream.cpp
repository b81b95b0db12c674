#include "core/io/text/LineStream.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Limits.h"
#include "core/io/text/Marks.h"

namespace fcas::text {
namespace {

constexpr qint64 bufferBytes = 3'000'000;
/// With its marks and its numbers, a block still fits in a core's own cache.
constexpr qsizetype blockBytes = 250'000;
/// A quote that is not closed within this many is a stray.
constexpr int mostLineEnds = 40;
constexpr std::string_view specials = "\n\r\"";
constexpr std::size_t lineFeed = 0;
constexpr std::size_t carriageReturn = 1;
constexpr std::size_t quote = 2;

/// UTF-16 without a byte-order mark shows itself by a zero in every other byte.
std::optional<QStringConverter::Encoding> unmarkedUtf16(const QByteArray& head)
{
    std::array<qsizetype, 2> zeros{};
    const qsizetype sampled = std::min<qsizetype>(head.size(), 2000);
    for (qsizetype index = 0; index < sampled; ++index)
        zeros.at(index % 2) += head[index] == '\0' ? 1 : 0;
    if (zeros[1] > sampled / 3 && zeros[0] < sampled / 20 + 1)
        return QStringConverter::Utf16LE;
    if (zeros[0] > sampled / 3 && zeros[1] < sampled / 20 + 1)
        return QStringConverter::Utf16BE;
    return std::nullopt;
}

bool isUtf8(const QByteArray& head)
{
    // The decoder holds back a character that the end of the block cuts in two.
    QStringDecoder decoder(QStringConverter::Utf8);
    const QString text = decoder(head.first(std::min<qsizetype>(head.size(), 200'000)));
    return !decoder.hasError();
}

/// The length of the record at the start of `text`. A quote that opens a cell may carry it over line ends; one
/// that is not closed within a few lines is a stray and is taken as it stands.
std::size_t quotedRecordLength(std::string_view text, std::size_t firstLineLength)
{
    bool inQuotes = false;
    int lineEnds = 0;
    for (std::size_t index = 0; index < std::min(text.size(), limits::lineBytes); ++index) {
        const char character = text[index];
        if (character == '"') {
            const bool opensCell =
                index == 0 || std::string_view(",;\t| \"").find(text[index - 1]) != std::string_view::npos;
            inQuotes = !inQuotes && opensCell;
        } else if (character == '\n' || character == '\r') {
            if (!inQuotes)
                return index;
            if (++lineEnds > mostLineEnds)
                return firstLineLength;
        }
    }
    return inQuotes ? firstLineLength : text.size();
}

std::string_view viewOf(const QByteArray& bytes)
{
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

/// The length of the whole lines in `text`, or zero if a quoted cell might run on past them.
std::size_t wholeLinesLength(std::string_view text)
{
    // A last CR may be half of a line end.
    const std::size_t length =
        text.substr(0, text.size() - (text.ends_with('\r') ? 1 : 0)).find_last_of("\r\n") + 1;
    bool isQuoteOpen = false;
    int lineEnds = 0;
    for (std::size_t index = length; index > 0 && lineEnds <= mostLineEnds + 2; --index) {
        const char character = text[index - 1];
        isQuoteOpen = isQuoteOpen != (character == '"');
        if (character == '\n' || character == '\r') {
            if (isQuoteOpen)
                return 0;
            ++lineEnds;
        }
    }
    return isQuoteOpen ? 0 : length;
}

} // namespace

qint64 extendOverQuotedEnds(Line& line, std::string_view rest)
{
    if (std::ranges::count(line.text, '"') % 2 == 0 || line.text.starts_with('#'))
        return 0;
    line.text = rest.substr(0, quotedRecordLength(rest, line.text.size()));
    return static_cast<qint64>(countLineEnds(line.text));
}

LineStream::LineStream(QIODevice& device, qint64 expectedBytes, Reading& reading)
    : m_device(device), m_expectedBytes(expectedBytes), m_reading(reading)
{
    QByteArray head = readBlock();
    chooseDecoder(head);
    if (head.startsWith("\xEF\xBB\xBF"))
        head.remove(0, 3);
    append(head);
    if (std::string_view(m_buffer).substr(0, 512).find('\0') != std::string_view::npos)
        throw m_reading.error(Tr::tr("this is not text, nor any other format that the workbench reads."));
    refill();
}

void LineStream::chooseDecoder(const QByteArray& head)
{
    QString name = m_reading.options.encoding;
    if (name.isEmpty()) {
        const auto marked = QStringConverter::encodingForData(head);
        const auto unicode = marked ? marked : unmarkedUtf16(head);
        name = unicode ? QStringConverter::nameForEncoding(*unicode) : isUtf8(head) ? "UTF-8" : "windows-1252";
    }
    m_reading.guess(
        "encoding", name,
        {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1250", "windows-1251", "windows-1252", "GBK", "Shift_JIS"});
    if (name.compare("UTF-8", Qt::CaseInsensitive) == 0)
        return;
    m_decoder.emplace(name.toLatin1().constData());
    if (m_decoder->isValid())
        return;
    if (!m_reading.options.encoding.isEmpty())
        throw m_reading.error(Tr::tr("the encoding %1 is not known.").arg(format::quoted(name)), 0, "encoding");
    // A Qt built without ICU has no code pages. Latin-1 differs only in a few symbols.
    m_decoder.emplace(QStringConverter::Latin1);
}

void LineStream::readOnto(QByteArray& bytes, qint64 most)
{
    m_reading.job.checkpoint();
    const qsizetype held = bytes.size();
    bytes.resize(held + most);
    const qint64 count = m_device.read(bytes.data() + held, most);
    if (count < 0 && !m_device.atEnd())
        throw m_reading.error(Tr::tr("reading failed (%1).").arg(m_device.errorString()));
    bytes.resize(held + std::max<qint64>(count, 0));
    m_exhausted = count <= 0;
    m_bytesRead += count;
    if (m_expectedBytes > 0)
        m_reading.job.setProgress(0.9 * static_cast<double>(m_bytesRead) /
                                  static_cast<double>(m_expectedBytes));
}

QByteArray LineStream::readBlock()
{
    QByteArray block;
    readOnto(block, m_expectedBytes > 0 ? std::min(bufferBytes, m_expectedBytes + 1) : bufferBytes);
    return block;
}

void LineStream::append(const QByteArray& block)
{
    const QByteArray utf8 = m_decoder ? QString((*m_decoder)(block)).toUtf8() : block;
    m_buffer.append(utf8.constData(), static_cast<std::size_t>(utf8.size()));
}

/// Keeps the longest allowed line in the buffer, so that scanning never has to stop part way through one.
void LineStream::refill()
{
    m_buffer.erase(0, m_cursor.position);
    while (!m_exhausted && m_buffer.size() <= limits::lineBytes + 2)
        append(readBlock());
    rewind();
}

void LineStream::rewind()
{
    m_cursor.position = 0;
    for (std::size_t special = 0; special < specials.size(); ++special)
        m_cursor.ahead.at(special) = std::min(m_buffer.find(specials[special]), m_buffer.size());
}

std::size_t LineStream::find(Cursor& cursor, std::size_t special) const
{
    std::size_t& ahead = cursor.ahead.at(special);
    if (ahead < cursor.position)
        ahead = std::min(std::string_view(m_buffer).find(specials[special], cursor.position), m_buffer.size());
    return ahead;
}

std::optional<Line> LineStream::scan(Cursor& cursor) const
{
    if (cursor.position >= m_buffer.size())
        return std::nullopt;
    const std::string_view rest = std::string_view(m_buffer).substr(cursor.position);
    const std::size_t end = std::min(find(cursor, lineFeed), find(cursor, carriageReturn));
    Line line{rest.substr(0, end - cursor.position), cursor.line++, find(cursor, quote) < end};
    if (line.hasQuote)
        cursor.line += extendOverQuotedEnds(line, rest);
    if (line.text.size() > limits::lineBytes) {
        throw m_reading.error(
            Tr::tr("the line is longer than the limit of %1 bytes.").arg(format::count(limits::lineBytes)),
            line.number);
    }
    cursor.position += line.text.size() + lineEndLength(rest.substr(line.text.size()));
    return line;
}

std::optional<Line> LineStream::next()
{
    if (!m_exhausted && m_buffer.size() - m_cursor.position <= limits::lineBytes + 2)
        refill();
    return scan(m_cursor);
}

void LineStream::topUp(QByteArray& text)
{
    if (m_decoder) {
        QByteArray encoded;
        readOnto(encoded, blockBytes);
        text += QString((*m_decoder)(encoded)).toUtf8();
    } else {
        readOnto(text, blockBytes);
    }
}

bool LineStream::nextBlock(Block& block)
{
    const std::string_view held = std::string_view(m_buffer).substr(m_cursor.position, blockBytes);
    const bool emptiesBuffer = m_cursor.position + held.size() == m_buffer.size();
    block.firstLine = m_cursor.line;
    block.text.resize(0);
    block.text.append(held.data(), std::ssize(held));
    if (emptiesBuffer && !m_exhausted)
        topUp(block.text);
    const std::string_view text = viewOf(block.text);
    const std::size_t length = emptiesBuffer && m_exhausted ? text.size() : wholeLinesLength(text);
    m_cursor.line += static_cast<qint64>(countLineEnds(text.substr(0, length)));
    m_cursor.position += length;
    if (emptiesBuffer) {
        m_buffer = text.substr(length);
        rewind();
    }
    block.text.resize(static_cast<qsizetype>(length));

    // Where quotes leave a doubt, only going line by line shows where a block can end.
    while (length == 0 && block.text.size() < blockBytes) {
        const std::optional<Line> line = next();
        if (!line)
            break;
        block.text.append(line->text.data(), m_buffer.data() + m_cursor.position - line->text.data());
    }
    return !block.text.isEmpty();
}

std::vector<Line> LineStream::peek(std::size_t most)
{
    std::vector<Line> lines;
    for (Cursor cursor = m_cursor; lines.size() < most;) {
        const std::optional<Line> line = scan(cursor);
        const bool mayBeCut = cursor.position == m_buffer.size() && !m_exhausted;
        if (!line || mayBeCut)
            break;
        lines.push_back(*line);
    }
    return lines;
}

bool LineStream::endedAbruptly() const
{
    return m_exhausted && m_cursor.position == m_buffer.size() && !m_buffer.ends_with('\n') &&
           !m_buffer.ends_with('\r');
}

std::vector<std::string> readLines(QIODevice& device, Reading& reading)
{
    constexpr std::size_t mostLines = 100'000;
    LineStream stream(device, device.isSequential() ? 0 : device.size(), reading);
    std::vector<std::string> lines;
    while (const std::optional<Line> line = stream.next()) {
        if (lines.size() == mostLines)
            throw reading.error(Tr::tr("the file has too many lines for its kind."), line->number);
        lines.emplace_back(line->text);
    }
    return lines;
}

} // namespace fcas::text
