#include "core/io/text/Cells.h"

namespace fcas::text {
namespace {

constexpr std::size_t notFound = std::string_view::npos;

/// The position of the quote that closes the cell which `text` opens.
std::size_t closingQuote(std::string_view text)
{
    std::size_t position = text.find('"', 1);
    while (position != notFound && text.substr(position).starts_with("\"\""))
        position = text.find('"', position + 2);
    return position;
}

std::string_view unquoted(std::string_view cell)
{
    return cell.size() >= 2 && cell.front() == '"' && cell.back() == '"'
               ? trimmed(cell.substr(1, cell.size() - 2))
               : cell;
}

/// Where to start looking for the end of the cell at the start of `rest`.
std::size_t pastQuotes(std::string_view rest)
{
    const std::size_t start = rest.find_first_not_of(' ');
    if (start == notFound || rest[start] != '"')
        return 0;
    const std::size_t close = closingQuote(rest.substr(start));
    return close == notFound ? 0 : start + close;
}

void splitAtSpaces(std::string_view rest, Cells& cells)
{
    for (rest = trimmed(rest); !rest.empty();) {
        const std::string_view word = rest.substr(0, rest.find_first_of(" \t", pastQuotes(rest)));
        const bool continuesCell = word.front() == '(' || word.front() == '[' || word == "AM" || word == "PM";
        const bool previousIsWhole =
            !cells.empty() && (cells.back().starts_with('(') || cells.back().starts_with('['));
        if (continuesCell && !cells.empty() && !previousIsWhole)
            cells.back() = std::string_view(cells.back().begin(), word.end());
        else
            cells.push_back(unquoted(word));
        rest = trimmed(rest.substr(word.size()));
    }
}

} // namespace

char separatorOf(Delimiter delimiter)
{
    switch (delimiter) {
    case Delimiter::Semicolon:
        return ';';
    case Delimiter::Tab:
        return '\t';
    case Delimiter::Bar:
        return '|';
    default:
        return ',';
    }
}

void split(const Line& line, Delimiter delimiter, Cells& cells)
{
    cells.clear();
    if (delimiter == Delimiter::Spaces) {
        splitAtSpaces(line.text, cells);
        return;
    }
    const char separator = separatorOf(delimiter);
    for (std::string_view rest = line.text;;) {
        const std::size_t end = rest.find(separator, line.hasQuote ? pastQuotes(rest) : 0);
        const std::string_view cell = trimmed(rest.substr(0, end));
        cells.push_back(line.hasQuote ? unquoted(cell) : cell);
        if (end == notFound)
            return;
        rest.remove_prefix(end + 1);
    }
}

QStringList namesIn(Line line, Delimiter delimiter)
{
    if (isComment(line.text))
        line.text = trimmed(line.text.substr(std::min(line.text.find_first_not_of("#/%! "), line.text.size())));
    Cells cells;
    split(line, delimiter, cells);
    QStringList names;
    for (std::size_t column = 0; column < filledWidth(cells); ++column)
        names << cellText(cells[column].substr(0, 400)).simplified();
    return names;
}

bool isComment(std::string_view line)
{
    line = trimmed(line);
    if (line.empty())
        return true;
    // A spreadsheet's error value, such as #N/A, is data.
    const bool isErrorValue = line.starts_with("#N/A") || line.starts_with("#VALUE!") ||
                              line.starts_with("#REF!") || line.starts_with("#DIV/");
    return (line.front() == '#' && !isErrorValue) || line.front() == '%' || line.front() == '!' ||
           line.starts_with("//") || line.starts_with("```");
}

std::size_t filledWidth(const Cells& cells)
{
    std::size_t width = cells.size();
    while (width > 0 && cells[width - 1].empty())
        --width;
    return width;
}

} // namespace fcas::text
