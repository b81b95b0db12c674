#include "core/io/text/Stamps.h"

#include "core/io/Clock.h"
#include "core/io/text/CalendarNames.h"
#include "core/io/text/Digits.h"

#include <array>
#include <span>
#include <utility>

namespace fcas::text {
namespace {

struct Digits {
    qint64 value = 0;
    int count = 0;
};

/// Takes things off the front of a cell.
struct Scanner {
    std::string_view rest;

    bool take(std::string_view anyOf)
    {
        if (rest.empty() || std::ranges::find(anyOf, rest.front()) == anyOf.end())
            return false;
        rest.remove_prefix(1);
        return true;
    }

    void skip(std::string_view anyOf)
    {
        while (take(anyOf)) {
        }
    }

    Digits digits(int most)
    {
        Digits found;
        for (; found.count < most && !rest.empty() && isDigit(rest.front());
             ++found.count, rest.remove_prefix(1))
            found.value = 10 * found.value + (rest.front() - '0');
        return found;
    }

    /// A run of letters, in lower case.
    std::string word()
    {
        std::string letters;
        for (; !rest.empty(); rest.remove_prefix(1)) {
            const auto lower = static_cast<char>(static_cast<unsigned char>(rest.front()) | 0x20U);
            if (lower < 'a' || lower > 'z')
                break;
            letters += lower;
        }
        return letters;
    }

    /// The same with the accented letters of UTF-8, as in the name of a month.
    std::string name()
    {
        std::string letters = word();
        while (rest.size() > 1 &&
               (rest.front() == '\xC3' || rest.front() == '\xC4' || rest.front() == '\xC5')) {
            letters += rest.substr(0, 2);
            rest.remove_prefix(2);
            letters += word();
        }
        return letters;
    }
};

void skipWeekday(Scanner& scanner)
{
    Scanner ahead = scanner;
    ahead.take("(");
    if (!isWeekday(ahead.name()))
        return;
    if (ahead.rest.starts_with("-feira"))
        ahead.rest.remove_prefix(6);
    ahead.skip(".), ");
    scanner = ahead;
}

/// A number, or a month's name, which is given a count of zero digits.
std::optional<Digits> datePart(Scanner& scanner)
{
    // As in "17 de agosto de 2023".
    if (scanner.rest.starts_with("de "))
        scanner.rest.remove_prefix(3);
    if (const Digits number = scanner.digits(4); number.count > 0) {
        for (const std::string_view ordinal : {"st ", "nd ", "rd ", "th ", "st,", "nd,", "rd,", "th,"})
            scanner.rest.remove_prefix(scanner.rest.starts_with(ordinal) ? 2 : 0);
        return number;
    }
    const int month = monthNamed(scanner.name());
    if (scanner.rest.starts_with(".-") || scanner.rest.starts_with("./"))
        scanner.take(".");
    return month > 0 ? std::optional(Digits{month, 0}) : std::nullopt;
}

/// 20180825T131000 or 20180825131000. Eight digits alone are left to be a number.
std::optional<WrittenDate> compactDate(Scanner& scanner)
{
    Scanner ahead = scanner;
    const Digits all = ahead.digits(8);
    const bool timeFollows = ahead.take("T_ ") || Scanner(ahead).digits(7).count == 6;
    if (all.count != 8 || !timeFollows || all.value < 19700101 || all.value > 21000101)
        return std::nullopt;
    scanner = ahead;
    const auto number = static_cast<int>(all.value);
    return WrittenDate{number / 10000, number / 100 % 100, number % 100, DateOrder::MonthFirst};
}

std::optional<WrittenDate> parseDayAndYear(Scanner& scanner)
{
    std::array<Digits, 3> parts;
    bool hasSpaces = false;
    for (std::size_t index = 0; index < parts.size(); ++index) {
        const bool marked = index == 0 || scanner.take("-/.,");
        const bool spaced = index > 0 && scanner.take(" ");
        const std::optional<Digits> part = datePart(scanner);
        if (!part || !(marked || spaced))
            return std::nullopt;
        hasSpaces = hasSpaces || spaced;
        parts.at(index) = *part;
    }
    const auto [first, second, third] = parts;
    const auto number = [](Digits part) { return static_cast<int>(part.value); };
    if (first.count == 4 && second.count <= 2 && third.count > 0 && third.count <= 2 && !hasSpaces)
        return WrittenDate{number(first), number(second), number(third), DateOrder::MonthFirst};
    const bool hasName = first.count == 0 || second.count == 0;
    if (first.count > 2 || second.count > 2 || (third.count != 2 && third.count != 4) ||
        (hasSpaces && !hasName))
        return std::nullopt;
    const int century = third.count == 4 ? 0 : third.value < 70 ? 2000 : 1900;
    WrittenDate date{century + number(third), number(first), number(second), std::nullopt};
    if (hasName)
        date.order = first.count == 0 ? DateOrder::MonthFirst : DateOrder::DayFirst;
    return date;
}

std::optional<WrittenDate> parseDate(Scanner& scanner)
{
    if (const auto compact = compactDate(scanner))
        return compact;
    // In several languages "mar" is Tuesday as well as March.
    Scanner ahead = scanner;
    if (!ahead.rest.empty() && !isDigit(ahead.rest.front())) {
        skipWeekday(ahead);
        if (const auto date = ahead.rest.size() < scanner.rest.size() ? parseDayAndYear(ahead) : std::nullopt) {
            scanner = ahead;
            return date;
        }
    }
    return parseDayAndYear(scanner);
}

double parseFraction(Scanner& scanner)
{
    constexpr std::array powers{1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12};
    const Digits fraction = scanner.digits(12);
    scanner.digits(18);
    return static_cast<double>(fraction.value) / powers.at(static_cast<std::size_t>(fraction.count));
}

/// AM or PM, and then a zone. Returns false if anything else follows.
bool parseSuffixes(Scanner& scanner, qint64 hour, Stamp& stamp, double& timeS)
{
    constexpr std::array<std::pair<std::string_view, double>, 12> zoneHours{{{"z", 0},
                                                                             {"utc", 0},
                                                                             {"gmt", 0},
                                                                             {"aest", 10},
                                                                             {"aedt", 11},
                                                                             {"acst", 9.5},
                                                                             {"acdt", 10.5},
                                                                             {"awst", 8},
                                                                             {"nzst", 12},
                                                                             {"nzdt", 13},
                                                                             {"cet", 1},
                                                                             {"cest", 2}}};
    scanner.skip(" \u202F");
    std::string word = scanner.word();
    if ((word == "a" || word == "p") && scanner.take(".")) {
        scanner.skip(" ");
        word += scanner.word();
        scanner.take(".");
    }
    if (word == "am" || word == "pm") {
        if (hour > 12)
            return false;
        timeS += 3600.0 * ((word == "pm" ? 12 : 0) - (hour == 12 ? 12 : 0));
        scanner.skip(" ");
        word = scanner.word();
    }
    if (!word.empty()) {
        const auto* zone =
            std::ranges::find(zoneHours, std::string_view(word), &std::pair<std::string_view, double>::first);
        if (zone == zoneHours.end())
            return false;
        stamp.zoneOffsetS = static_cast<int>(3600 * zone->second);
    }
    const int sign = scanner.rest.starts_with('-') ? -1 : 1;
    if (scanner.take("+-")) {
        const Digits hours = scanner.digits(2);
        scanner.take(":");
        const Digits minutes = scanner.digits(2);
        if (hours.count == 0 || hours.value > 14 || minutes.value > 59)
            return false;
        stamp.zoneOffsetS = sign * static_cast<int>(3600 * hours.value + 60 * minutes.value);
    }
    return scanner.rest.empty();
}

bool parseTime(Scanner& scanner, Stamp& stamp)
{
    const bool hasDate = stamp.date.has_value();
    Digits hour = scanner.digits(hasDate ? 2 : 4);
    const bool hasColons = scanner.take(":");
    Digits minute = scanner.digits(2);
    if (hour.count == 0 || minute.count != 2 || !(hasColons || hasDate))
        return false;
    Digits second;
    if (!hasColons || scanner.take(":")) {
        second = scanner.digits(2);
        if (second.count != 2)
            return false;
    } else if (!hasDate && Scanner(scanner).take(".,")) {
        stamp.lacksHour = true;
        second = std::exchange(minute, std::exchange(hour, {}));
    }
    // Some loggers put a third colon before the milliseconds.
    const bool colonMilliseconds = scanner.rest.size() == 4 && scanner.take(":");
    const double fraction =
        second.count > 0 && (colonMilliseconds || scanner.take(".,")) ? parseFraction(scanner) : 0;
    double timeS = static_cast<double>(3600 * hour.value + 60 * minute.value + second.value) + fraction;
    if ((minute.value > 59 && !stamp.lacksHour) || second.value > 60 || (hasDate && timeS > 86401))
        return false;
    const bool isWhole = scanner.rest.empty() || parseSuffixes(scanner, hour.value, stamp, timeS);
    stamp.timeS = timeS;
    return isWhole;
}

/// C's ctime() and the date command put the year last: "Thu Aug 17 03:41:10 2023".
std::optional<std::string> withYearBeforeTime(std::string_view cell)
{
    constexpr std::size_t yearLength = 5;
    if (cell.size() < 20 || isDigit(cell.front()) || cell[cell.size() - yearLength] != ' ' ||
        !std::ranges::all_of(cell.substr(cell.size() - 4), isDigit))
        return std::nullopt;
    const std::size_t colon = cell.find(':');
    const std::size_t time = cell.rfind(' ', colon);
    if (colon == std::string_view::npos || time == std::string_view::npos || time + yearLength >= cell.size())
        return std::nullopt;
    std::string date(cell.substr(0, time));
    // A day of one digit is padded with a space.
    if (const std::size_t padding = date.find("  "); padding != std::string::npos)
        date.erase(padding, 1);
    const std::string usual = date.append(cell.substr(cell.size() - yearLength))
                                  .append(cell.substr(time, cell.size() - yearLength - time));
    return usual[usual.size() - yearLength] != ' ' || !isDigit(usual.back()) ? std::optional(usual)
                                                                             : std::nullopt;
}

} // namespace

std::optional<int> WrittenDate::day(DateOrder assumed) const
{
    return order.value_or(assumed) == DateOrder::DayFirst ? dayNumber(year, second, first)
                                                          : dayNumber(year, first, second);
}

std::optional<Stamp> StampParser::parse(std::string_view cell)
{
    constexpr std::string_view afterDate = "Tt_, ";
    if (const std::optional<std::string> usual = withYearBeforeTime(cell))
        return parse(*usual);
    Stamp stamp;
    Scanner scanner{cell};
    if (!m_dateText.empty() && cell.starts_with(m_dateText)) {
        stamp.date = m_date;
        scanner.rest.remove_prefix(m_dateText.size());
        scanner.skip(afterDate);
    } else if (const std::optional<WrittenDate> date = parseDate(scanner)) {
        if (!date->day(DateOrder::DayFirst) && !date->day(DateOrder::MonthFirst))
            return std::nullopt;
        stamp.date = date;
        if (Scanner ahead = scanner; ahead.take(" ") && !ahead.rest.empty() && !isDigit(ahead.rest.front())) {
            skipWeekday(ahead);
            scanner = ahead;
        }
        scanner.skip(afterDate);
        m_date = *date;
        // Only a date with its separator is remembered: "2024-01-1" begins "2024-01-15" too.
        const std::string_view taken = cell.substr(0, cell.size() - scanner.rest.size());
        m_dateText = isDigit(taken.back()) ? std::string_view() : taken;
    } else {
        scanner.rest = cell;
    }
    if (stamp.date && scanner.rest.empty())
        return stamp;
    // A recorder counts the time before its trigger as negative.
    const bool isNegative = !stamp.date && scanner.take("-");
    if (!parseTime(scanner, stamp))
        return std::nullopt;
    if (isNegative)
        stamp.timeS = -stamp.timeS.value_or(0);
    return stamp;
}

} // namespace fcas::text
