#include "core/studies/frequency/FrequencySettings.h"

#include "core/base/Tr.h"

namespace fcas::frequency {
namespace {

using List = SettingList<FrequencySettings>;

SettingInfo ownViewSetting(const QString& key, const QString& label, const QString& help)
{
    return inputSetting(key, label, help, Prominence::Common, Effect::View);
}

void declareFilter(List& list)
{
    list.startGroup(Tr::tr("Events to list"));
    list.add(&EventFilter::sides, codec::oneOf<Sides>(),
             viewSetting("side", Tr::tr("List events with"),
                         Tr::tr("The side of the band on which an event lies.")));
    list.add(&EventFilter::leastDeviationHz, codec::hertz({0, 10, 0.05}),
             viewSetting("deeper-than", Tr::tr("Deviation of at least"),
                         Tr::tr("Lists only events whose extreme is at least this far from nominal.")));
    list.add(&EventFilter::leastOutsideS, codec::duration({0, 1e6, 10}),
             viewSetting("longer-than", Tr::tr("Outside the band for at least"),
                         Tr::tr("Lists only events that are outside the normal band for at least this long.")));
    list.add(&EventFilter::category, codec::optionalOf(codec::oneOf<EventCategory>(), Tr::tr("any")),
             viewSetting("category", Tr::tr("Category"), Tr::tr("Lists only the events of this category.")));
    list.add(&EventFilter::onlyBreaches, codec::toggle(),
             viewSetting("only-breaches", Tr::tr("Only those that broke a limit"),
                         Tr::tr("Lists only events that broke a limit of the standard.")));
    list.add(&EventFilter::from, writtenTimeCodec(),
             ownViewSetting("events-from", Tr::tr("From"),
                            Tr::tr("Lists only events that start at or after this date or time.")));
    list.add(&EventFilter::to, writtenTimeCodec(),
             ownViewSetting("events-before", Tr::tr("Before"),
                            Tr::tr("Lists only events that start before this date or time.")));
    list.add(&EventFilter::words, codec::text(Editor::Text, "WORDS", Tr::tr("any")),
             ownViewSetting("containing", Tr::tr("Name or notes containing"),
                            Tr::tr("Lists only events whose name or notes contain these words.")));
    list.add(
        &FrequencySettings::picked,
        codec::optionalOf(codec::listOf(codec::whole(1, 10'000'000)), Tr::tr("all that are listed")),
        ownViewSetting("events", Tr::tr("Selected events"),
                       Tr::tr("The numbers of the events to overlay, cut out and send to another study.")));
}

} // namespace

Names<Sides> namesOf(Sides)
{
    return {{Sides::Both, "both", Tr::tr("Low or high frequency")},
            {Sides::Low, "low", Tr::tr("Low frequency")},
            {Sides::High, "high", Tr::tr("High frequency")}};
}

Settings declareSettings()
{
    List list;
    list.startGroup(Tr::tr("Standard"));
    list.add(&FrequencySettings::standard, standardCodec(),
             {"standard", Tr::tr("Operating standard"),
              Tr::tr("The standard to test against: nem-mainland, gb, nordic, or an edited copy in a file.")});
    list.add(&FrequencySettings::bandHz,
             codec::optionalOf(codec::hertz({0.001, 5, 0.01}), Tr::tr("that of the standard")),
             {"normal-band", Tr::tr("Normal band"),
              Tr::tr("The normal operating band, either side of nominal. Leaving it starts an event.")});
    list.alias("band");
    list.add(&FrequencySettings::splitAt, writtenTimeCodec(),
             inputSetting("split-at", Tr::tr("Compare before and after"),
                          Tr::tr("The date or time that divides the archive into two periods to compare.")));
    Codec<QString> library = codec::document();
    library.appearance.placeholder = "FILE";
    list.add(&FrequencySettings::library, library,
             ownViewSetting("library", Tr::tr("Event library"),
                            Tr::tr("A TOML file that gives events their names, categories, sizes and notes.")));
    declareFilter(list);

    list.startGroup(Tr::tr("Figures"));
    list.add(
        &FrequencySettings::shownEvent,
        codec::offered(codec::optionalOf(codec::whole(1, 10'000'000), Tr::tr("the deepest that is listed"))),
        ownViewSetting("show-event", Tr::tr("Event to draw"),
                       Tr::tr("The number of the event that is drawn against its limits.")));
    list.add(&FrequencySettings::focus, codec::text(Editor::Offered, "PERIOD", Tr::tr("none")),
             ownViewSetting("histogram-of", Tr::tr("Second histogram"),
                            Tr::tr("A month (2024-03), a day (2024-03-05) or an hour of the day (14:00) whose "
                                   "histogram is drawn beside that of the whole archive.")));
    return list.defaults();
}

} // namespace fcas::frequency
