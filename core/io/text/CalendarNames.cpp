#include "core/io/text/CalendarNames.h"

#include <array>
#include <string>

namespace fcas::text {
namespace {

/// Each name in the list has a space before it.
bool startsOneOf(std::string_view names, std::string_view word)
{
    return names.find(std::string(" ").append(word)) != std::string_view::npos;
}

} // namespace

int monthNamed(std::string_view word)
{
    constexpr std::array<std::string_view, 12> months{
        " january januari jänner janvier enero gennaio janeiro",
        " february februari février fevrier febrero febbraio fevereiro",
        " march märz mrz maerz mars marzo março maart mrt marts",
        " april avril abril aprile",
        " may mai mayo maggio maio mei maj",
        " june juni juin junio giugno junho",
        " july juli juillet julio luglio julho",
        " augustus augusti août aout agosto",
        " september septembre septiembre settembre setembro",
        " october oktober octobre octubre ottobre outubro",
        " november novembre noviembre novembro",
        " december dezember décembre decembre diciembre dicembre dezembro desember"};
    int found = 0;
    for (int month = 1; const std::string_view names : months) {
        if (word.size() >= 3 && startsOneOf(names, word)) {
            if (found != 0)
                return 0;
            found = month;
        }
        ++month;
    }
    return found;
}

bool isWeekday(std::string_view word)
{
    constexpr std::string_view weekdays =
        " monday tuesday wednesday thursday friday saturday sunday"
        " montag dienstag mittwoch donnerstag freitag samstag sonnabend sonntag"
        " lundi mardi mercredi jeudi vendredi samedi dimanche"
        " lunes martes miércoles jueves viernes sábado domingo"
        " lunedì martedì mercoledì giovedì venerdì sabato domenica"
        " segunda terça quarta quinta sexta"
        " maandag dinsdag woensdag donderdag vrijdag zaterdag zondag"
        " måndag mandag tisdag tirsdag onsdag torsdag fredag lördag lørdag söndag søndag";
    return word.size() >= 2 && startsOneOf(weekdays, word);
}

} // namespace fcas::text
