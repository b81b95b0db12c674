#pragma once

#include <QString>

#include <cstdio>

/// The standard streams, made to behave alike on every system.
namespace fcas::cli {

enum class Written { Whole, ReaderHasGone, Failed };

/// Call it first. Afterwards no stream changes its line ends, and a closed pipe does not end the program.
void prepareStreams();
/// A console shows the text whatever its code page. A file or a pipe gets UTF-8.
Written writeTo(std::FILE* stream, const QString& text);

} // namespace fcas::cli
