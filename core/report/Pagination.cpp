#include "core/report/Pagination.h"

#include "core/base/Tr.h"
#include "core/report/Lines.h"

namespace fcas::page {
namespace {

constexpr double textHeight = height - 2 * margin;

/// A line of text, a row of a table or a figure: the least that a page can take.
struct Strip {
    double height = 0;
    bool keepsWithNext = false;
    std::vector<Item> items = {};
    double above = 0;
    double below = 0;
    /// The strip of headings to repeat, should this one start a page.
    std::optional<std::size_t> headings = {};
    bool startsChapter = false;
    /// A line of the contents that ends with a page number.
    bool endsEntry = false;
};

class Setter {
public:
    explicit Setter(const Measure& measure) : m_measure(measure) {}

    std::vector<Strip> strips;

    void addProse(const Prose& prose, Face face, double indent = 0, double rightIndent = 0)
    {
        const std::vector<std::vector<Piece>> lines =
            breakLines(prose, face, textWidth - indent - rightIndent, m_measure);
        for (std::size_t line = 0; line < lines.size(); ++line) {
            // No first or last line is left alone.
            const bool holdsOn = line + 1 < lines.size() && (line == 0 || line + 2 == lines.size());
            strips.push_back({face.line,
                              face.keepsWithNext || holdsOn,
                              {},
                              line == 0 ? face.above : 0,
                              line + 1 == lines.size() ? face.below : 0});
            for (const Piece& piece : lines[line])
                strips.back().items.emplace_back(Words{piece.text, piece.face, indent + piece.x});
        }
    }

    void add(const Prose& prose)
    {
        const std::size_t first = strips.size();
        addProse(prose, faceOf(prose.type), prose.type == Type::Bullet ? bulletIndent : 0);
        strips[first].startsChapter = prose.type == Type::Chapter;
        if (prose.type == Type::Bullet)
            strips[first].items.emplace(strips[first].items.begin(), Words{prose.marker(), faceOf(prose.type)});
    }

    void addContents(const QStringList& headings)
    {
        add(Prose{Type::Heading, Tr::tr("Contents")});
        for (const QString& heading : headings) {
            addProse({Type::Entry, heading}, faceOf(Type::Entry), 0, 24);
            strips.back().endsEntry = true;
        }
    }

    void add(const Illustration& illustration, std::size_t block)
    {
        strips.push_back({illustration.heightMm * pointsPerMm, true, {Picture{block, 0}}, aboveFigure});
        add(Prose{Type::Caption, illustration.label()});
    }

    void add(const Listing& listing)
    {
        Face caption = faceOf(Type::Caption);
        caption.keepsWithNext = true;
        caption.above = aboveTable;
        const std::vector<TablePart> parts = partsOf(listing.table, m_measure);
        for (const TablePart& part : parts) {
            addProse({Type::Caption, &part == parts.data()
                                         ? listing.label()
                                         : Tr::tr("Table %1, further columns").arg(listing.number)},
                     caption);
            addPart(part);
            strips.back().keepsWithNext = &part == &parts.back() && !listing.table.note.isEmpty();
        }
        if (!listing.table.note.isEmpty())
            add(Prose{Type::Note, listing.table.note});
    }

private:
    QStringList wrap(const QString& text, const Face& face, double room) const
    {
        return wrapLines(text, room, [&](const QString& line) { return m_measure(line, face); });
    }

    void addPart(const TablePart& part)
    {
        const Table& table = part.table;
        std::vector<bool> isNumeric;
        for (std::size_t column = 0; column < table.columns.size(); ++column)
            isNumeric.push_back(table.isNumeric(column));
        const auto addRow = [&](const std::function<QString(std::size_t)>& textOf, bool isHeading) {
            Face face = faceOf(Type::TableText);
            face.isBold = isHeading;
            std::vector<QStringList> cells;
            for (const double columnWidth : part.widths)
                cells.push_back(wrap(textOf(cells.size()), face,
                                     columnWidth - part.indents[cells.size()] - 2 * cellPadding));
            const qsizetype most = std::ranges::max(cells, {}, &QStringList::size).size();
            Strip& strip =
                strips.emplace_back(Strip{static_cast<double>(most) * face.line + 2 * cellLeading + 0.5, true});
            double left = 0;
            for (std::size_t column = 0; column < cells.size(); left += part.widths[column++]) {
                const double x = isNumeric[column] ? left + part.widths[column] - cellPadding
                                                   : left + part.indents[column] + cellPadding;
                for (auto line = static_cast<double>(isHeading ? most - cells[column].size() : 0);
                     const QString& text : cells[column])
                    strip.items.emplace_back(
                        Words{text, face, x, cellLeading + face.line * line++, isNumeric[column]});
            }
            strip.items.emplace_back(Rule{strip.height, isHeading});
        };
        const std::size_t headings = strips.size();
        addRow([&](std::size_t column) { return table.columns[column].heading; }, true);
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            addRow([&](std::size_t column) { return table.text(row, column); }, false);
            strips.back().keepsWithNext = keepsWithNext(row, table.rows.size());
            strips.back().headings = headings;
        }
    }

    const Measure& m_measure;
};

/// As in Word, the space between two paragraphs is the larger of what each asks for.
double gapBefore(const std::vector<Strip>& strips, std::size_t index)
{
    return index == 0 ? 0 : std::max(strips[index - 1].below, strips[index].above);
}

/// Of a strip and all that must stay with it.
double heightFrom(const std::vector<Strip>& strips, std::size_t index)
{
    double total = 0;
    for (; index < strips.size(); ++index) {
        total += gapBefore(strips, index) + strips[index].height;
        if (!strips[index].keepsWithNext)
            break;
    }
    return total;
}

Layout fillPages(const std::vector<Strip>& strips)
{
    Layout layout{{{}}, {}};
    double top = 0;
    const auto place = [&](const Strip& strip) {
        for (Item item : strip.items) {
            std::visit([&](auto& own) { own.y += top; }, item);
            layout.pages.back().push_back(std::move(item));
        }
        top += strip.height;
    };
    std::vector<std::pair<std::size_t, double>> entryPlaces;
    for (std::size_t index = 0; index < strips.size(); ++index) {
        const Strip& strip = strips[index];
        const double held = index == 0 || !strips[index - 1].keepsWithNext ? heightFrom(strips, index) : 0;
        const double needed = held > 0 && held <= textHeight ? held : gapBefore(strips, index) + strip.height;
        if (top > 0 && top + needed > textHeight) {
            layout.pages.emplace_back();
            top = 0;
            if (strip.headings)
                place(strips[*strip.headings]);
        } else {
            top += gapBefore(strips, index);
        }
        if (strip.startsChapter)
            layout.chapterPages.push_back(static_cast<int>(layout.pages.size()));
        if (strip.endsEntry)
            entryPlaces.emplace_back(layout.pages.size() - 1, top);
        place(strip);
    }
    for (std::size_t entry = 0; const auto& [number, y] : entryPlaces)
        layout.pages[number].emplace_back(
            Words{QString::number(layout.chapterPages[entry++]), faceOf(Type::Entry), textWidth, y, true});
    return layout;
}

} // namespace

Layout paginate(const Composition& composition, const Measure& measure, Job& job)
{
    Setter setter(measure);
    for (std::size_t index = 0; index < composition.blocks.size(); ++index) {
        job.checkpoint();
        const Block& block = composition.blocks[index];
        if (const auto* prose = std::get_if<Prose>(&block))
            setter.add(*prose);
        else if (const auto* illustration = std::get_if<Illustration>(&block))
            setter.add(*illustration, index);
        else if (const auto* listing = std::get_if<Listing>(&block))
            setter.add(*listing);
        else
            setter.addContents(composition.chapterHeadings());
    }
    return fillPages(setter.strips);
}

} // namespace fcas::page
