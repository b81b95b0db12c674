#pragma once

#include "core/report/Prose.h"

#include <functional>
#include <optional>

/// The few marks that an author types. Whatever is not one of them stays as it was typed.
namespace fcas {

/// Gives what the words between a pair of braces stand for. Where it gives nothing, they stay as they are.
using Resolver = std::function<std::optional<TextRun>(const QString& reference)>;

/// Within one line: **bold**, *italic*, {references}, and a backslash before a mark that is meant as text.
std::vector<TextRun> parseLine(const QString& line, const Resolver& resolve);
/// The same as plain text, for a heading or a caption.
QString resolvedLine(const QString& line, const Resolver& resolve);

/// Each line is a paragraph. One that starts with "# " is a heading, and one with "- " or "1. " is in a list.
std::vector<Prose> parseWriting(const QString& text, const Resolver& resolve);

} // namespace fcas
