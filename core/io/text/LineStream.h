#pragma once

#include "core/io/Reading.h"

#include <QIODevice>
#include <QStringDecoder>

#include <string_view>

namespace fcas::text {

struct Line {
    /// UTF-8, without the line end. Valid until the stream moves on.
    std::string_view text;
    qint64 number = 0;
    bool hasQuote = false;
};

/// Whole lines with their ends, for a thread to work on by itself.
struct Block {
    QByteArray text;
    qint64 firstLine = 0;
};

/// The length of the line end that `text` starts with.
inline std::size_t lineEndLength(std::string_view text)
{
    return text.size() >= 2 && text[0] == '\r' && text[1] == '\n' ? 2 : std::min<std::size_t>(text.size(), 1);
}

/// Lengthens the first line of `rest` if it leaves a quoted cell open. Returns how many lines that takes in.
qint64 extendOverQuotedEnds(Line& line, std::string_view rest);

/// The lines of a text of any size, encoding and line end, in constant memory. A quoted cell that runs over
/// several lines stays in one.
class LineStream {
public:
    /// `expectedBytes` is for showing progress.
    LineStream(QIODevice& device, qint64 expectedBytes, Reading& reading);

    std::optional<Line> next();
    /// The next few thousand lines. Returns false at the end.
    bool nextBlock(Block& block);
    /// Whether the rest has been read from the device already, as all of a short text is.
    bool holdsAllThatIsLeft() const { return m_exhausted; }
    /// Up to `most` coming lines, without moving on.
    std::vector<Line> peek(std::size_t most);
    /// Whether the line last returned was the final one and had no line end.
    bool endedAbruptly() const;

private:
    /// The next position of each special character is remembered, so each is searched for only once.
    struct Cursor {
        std::size_t position = 0;
        qint64 line = 1;
        std::array<std::size_t, 3> ahead = {};
    };

    void chooseDecoder(const QByteArray& head);
    void append(const QByteArray& block);
    void readOnto(QByteArray& bytes, qint64 most);
    QByteArray readBlock();
    void refill();
    void rewind();
    void topUp(QByteArray& text);
    std::size_t find(Cursor& cursor, std::size_t special) const;
    std::optional<Line> scan(Cursor& cursor) const;

    QIODevice& m_device;
    qint64 m_expectedBytes;
    qint64 m_bytesRead = 0;
    Reading& m_reading;
    std::optional<QStringDecoder> m_decoder;
    std::string m_buffer;
    Cursor m_cursor;
    bool m_exhausted = false;
};

/// A whole small text as UTF-8, decoded in the same way.
std::vector<std::string> readLines(QIODevice& device, Reading& reading);

} // namespace fcas::text
