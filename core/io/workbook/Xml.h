#pragma once

#include "core/io/Archive.h"

#include <string_view>

namespace pugi {
class xml_node; // NOLINT(readability-identifier-naming): pugixml's own name
}

/// The XML parts of a workbook. Writers choose their own namespace prefixes, so names are matched without them.
namespace fcas::workbook {

using Element = pugi::xml_node;

inline std::string_view withoutPrefix(const char* name)
{
    const char* start = name;
    for (; *name != '\0'; ++name)
        start = *name == ':' ? name + 1 : start;
    return {start, name};
}

std::string_view nameOf(const Element& element);
/// Empty if there is none.
std::string_view attributeOf(const Element& element, std::string_view name);

/// Every element of a short part, in the order written. Throws an InputError if the part is damaged.
void forEachElement(Archive& archive, const QString& part, const Reading& reading,
                    const std::function<void(const Element&)>& visit);

/// A part that is mostly one long list, such as the rows within sheetData.
struct List {
    QString part;
    std::string_view name;
    std::string_view itemName;
    /// Called on several threads at once, each with a slot of its own below pipelineSlots().
    std::function<void(std::size_t slot, const Element& item)> read;
    /// Called in order, after each run of items that was read into a slot.
    std::function<void(std::size_t slot)> join;
};
void readList(Archive& archive, const List& list, Reading& reading);

} // namespace fcas::workbook
