#pragma once

#include <QByteArray>

namespace fcas::testing {

/// The first byte of a fuzzer's input picks the reader, modulo their number.
enum class Reader : char {
    Recording,
    ComtradePair,
    Worksheet,
    Case,
    RuleSet,
    SavedStudy,
    Bundle,
    Settlement,
    Performance,
    SiteLogs,
    Stream,
    Paste,
    Typed,
    UnitTable,
    FrequencyArchive,
    Extract,
    Standard,
    EventLibrary,
    Fleet,
    Headings,
    Offers,
    InertiaTable
};
inline constexpr int readerCount = 22;

/// Where a COMTRADE pair's configuration ends and its data begins, or one file of several ends.
inline constexpr const char* pairDivider = "\n#DAT#";

/// Whether the reader took the input. A refusal must be an Error; anything else that is thrown is a fault.
bool feedReader(const QByteArray& input);

} // namespace fcas::testing
