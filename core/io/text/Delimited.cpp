#include "core/io/text/Delimited.h"

#include "core/io/text/TableBuilder.h"

#include <deque>

namespace fcas::text {

namespace {

/// The first lines of a stream. A layout points into them, so they must outlast the stream's own buffer.
struct Head {
    std::vector<Line> lines;
    std::deque<std::string> texts;

    Head(LineStream& stream, std::size_t most) : lines(stream.peek(most))
    {
        for (Line& line : lines)
            line.text = texts.emplace_back(line.text);
    }
};

} // namespace

RawTable readDelimited(LineStream& stream, qint64 expectedBytes, Reading& reading)
{
    const Head held(stream, reading.linesSampled);
    const std::vector<Line>& head = held.lines;
    const Layout layout = detectLayout(head, reading);
    // Memory that is reserved and never touched costs nothing, so the estimate errs high.
    const std::size_t expectedRows =
        5 * static_cast<std::size_t>(expectedBytes) / (4 * head[head.size() / 2].text.size() + 16) +
        head.size();

    TableBuilder builder(layout, expectedRows, reading);
    while (builder.rows() < reading.rowLimit) {
        if (builder.canAddInParallel()) {
            builder.addInParallel(stream);
            break;
        }
        const std::optional<Line> line = stream.next();
        if (!line)
            break;
        builder.addIfData(*line, stream.endedAbruptly());
    }
    return builder.finish();
}

void readDelimitedInParts(LineStream& stream, Reading& reading, const std::function<void(RawTable)>& onPart)
{
    constexpr std::size_t partRows = 50'000;
    const Head head(stream, reading.linesSampled);
    const Layout layout = detectLayout(head.lines, reading);

    std::string lastText;
    std::optional<Line> last;
    LaterHeadings laterHeadings;
    for (bool isFull = true; isFull;) {
        TableBuilder builder(layout, partRows, reading);
        builder.laterHeadings() = laterHeadings;
        if (last)
            builder.add(*last, false);
        const std::size_t carried = builder.rows();
        std::optional<Line> line;
        while (builder.rows() < partRows && (line = stream.next()))
            builder.addIfData(*line, stream.endedAbruptly());
        isFull = line.has_value();
        laterHeadings = builder.laterHeadings();
        if (isFull)
            last = {lastText = line->text, line->number, line->hasQuote};
        if (builder.rows() > carried || carried == 0)
            onPart(builder.finish());
    }
}

void readDelimitedInSlabs(LineStream& stream, Reading& reading, const std::function<void(RawTable)>& onSlab)
{
    constexpr std::size_t slabBlocks = 32;
    constexpr std::size_t slabRows = 300'000;
    const Head head(stream, reading.linesSampled);
    const Layout layout = detectLayout(head.lines, reading);
    const std::size_t mostRows = std::min(reading.rowLimit, slabRows * 8 / (layout.columns.size() + 6));

    LaterHeadings laterHeadings;
    for (bool isFirst = true, hasMore = true; hasMore; isFirst = false) {
        TableBuilder builder(layout, 3 * mostRows / 2, reading);
        builder.laterHeadings() = laterHeadings;
        while (hasMore && builder.rows() < mostRows && !builder.canAddInParallel()) {
            const std::optional<Line> line = stream.next();
            if ((hasMore = line.has_value()))
                builder.addIfData(*line, stream.endedAbruptly());
        }
        if (hasMore && builder.canAddInParallel())
            hasMore = builder.addInParallel(stream, slabBlocks);
        laterHeadings = builder.laterHeadings();
        if (isFirst || builder.rows() > 0)
            onSlab(builder.finish());
        hasMore = hasMore && reading.rowLimit == std::numeric_limits<std::size_t>::max();
    }
}

} // namespace fcas::text
