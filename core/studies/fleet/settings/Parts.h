#pragma once

#include "core/studies/fleet/FleetSettings.h"

/// The parts of declareSettings() that have files of their own.
namespace fcas::fleet {

using List = SettingList<FleetSettings>;

inline constexpr Limits intervalLimits{0.001, 60, 0.02};

void declareSites(List& list);
void declareConditions(List& list);
void declareValue(List& list);
void declareSimulatedEvent(List& list);

/// A list that may be empty, of items that are written as two values with a mark between them. The first is a
/// time.
template <class Item>
Codec<std::vector<Item>> pairsOf(const Codec<double>& first, QChar mark, const Codec<double>& second,
                                 const QString& faultOfForm)
{
    const Codec<Item> item{{.placeholder = first.appearance.placeholder + mark + second.appearance.placeholder},
                           [=](const QString& text) {
                               if (text.count(mark) != 1)
                                   throw UsageError(faultOfForm);
                               return Item{first.parse(text.section(mark, 0, 0)),
                                           second.parse(text.section(mark, 1))};
                           },
                           [=](const Item& pair) {
                               const auto& [one, other] = pair;
                               return QString(first.print(one) + mark + second.print(other)).remove(' ');
                           }};
    Codec<std::vector<Item>> list = codec::sequenceOf(item);
    list.parse = [parse = list.parse](const QString& text) {
        return text.trimmed().isEmpty() ? std::vector<Item>() : parse(text);
    };
    return list;
}

} // namespace fcas::fleet
