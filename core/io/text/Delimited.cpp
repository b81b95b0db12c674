#include "core/io/text/Delimited.h"

#include "core/io/text/TableBuilder.h"

#include <deque>

namespace fcas::text {

RawTable readDelimited(LineStream& stream, qint64 expectedBytes, Reading& reading)
{
    const std::vector<Line> head = stream.peek(reading.linesSampled);
    const Layout layout = detectLayout(head, reading);
    // Memory that is reserved and never touched costs nothing, so the estimate errs high.
    const std::size_t expectedRows =
        5 * static_cast<std::size_t>(expectedBytes) / (4 * head[head.size() / 2].text.size() + 16) +
        head.size();

    TableBuilder builder(layout, expectedRows, reading);
    while (builder.rows() < reading.rowLimit) {
        const std::optional<Line> line = stream.next();
        if (!line)
            break;
        if (line->number >= layout.firstDataLine && !isComment(line->text))
            builder.add(*line, stream.endedAbruptly());
    }
    return builder.finish();
}

void readDelimitedInParts(LineStream& stream, Reading& reading, const std::function<void(RawTable)>& onPart)
{
    constexpr std::size_t partRows = 50'000;
    // Each part's builder looks at the layout's sample again, so the lines under it must outlast the stream's
    // buffer.
    std::vector<Line> head = stream.peek(reading.linesSampled);
    std::deque<std::string> headText;
    for (Line& line : head)
        line.text = headText.emplace_back(line.text);
    const Layout layout = detectLayout(head, reading);

    std::string lastText;
    std::optional<Line> last;
    for (bool isFull = true; isFull;) {
        TableBuilder builder(layout, partRows, reading);
        if (last)
            builder.add(*last, false);
        const std::size_t carried = builder.rows();
        std::optional<Line> line;
        while (builder.rows() < partRows && (line = stream.next())) {
            if (line->number >= layout.firstDataLine && !isComment(line->text))
                builder.add(*line, stream.endedAbruptly());
        }
        isFull = line.has_value();
        if (isFull)
            last = {lastText = line->text, line->number, line->hasQuote};
        if (builder.rows() > carried || carried == 0)
            onPart(builder.finish());
    }
}

} // namespace fcas::text
