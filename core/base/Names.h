#pragma once

#include <QString>

#include <algorithm>
#include <vector>

namespace fcas {

/// An enumerator with its fixed key (flags, JSON, files) and its translated label.
template <class Enum>
struct Named {
    Enum value;
    QString key;
    QString label;
};

/// An enum that users see declares `Names<Enum> namesOf(Enum)` beside itself, listing every enumerator.
template <class Enum>
using Names = std::vector<Named<Enum>>;

template <class Enum>
Named<Enum> nameOf(Enum value)
{
    const Names<Enum> names = namesOf(value);
    return *std::ranges::find(names, value, &Named<Enum>::value);
}

template <class Enum>
QString keyOf(Enum value)
{
    // Keys are the same in every language, so the list is made once.
    static const Names<Enum> names = namesOf(value);
    return std::ranges::find(names, value, &Named<Enum>::value)->key;
}

template <class Enum>
QString labelOf(Enum value)
{
    return nameOf(value).label;
}

template <class Enum>
std::vector<Enum> allOf()
{
    std::vector<Enum> values;
    for (const Named<Enum>& named : namesOf(Enum{}))
        values.push_back(named.value);
    return values;
}

} // namespace fcas
