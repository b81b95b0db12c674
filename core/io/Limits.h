#pragma once

#include <cstddef>
#include <cstdint>

/// Far above any real recording. They turn a wrong or hostile file into a quick, clear refusal.
namespace fcas::limits {

inline constexpr std::int64_t fileBytes = 16'000'000'000;
/// A case, a rule set or a saved study.
inline constexpr std::int64_t documentBytes = 200'000'000;
inline constexpr std::size_t documentValues = 2'000'000;
/// In one table of a case, and in one of its lists.
inline constexpr std::size_t caseRows = 20'000;
inline constexpr std::size_t lineBytes = 1'000'000;
inline constexpr std::size_t columns = 10'000;
/// Rows times columns, at 8 bytes each in memory.
inline constexpr std::size_t readings = 500'000'000;
/// Of one table of prices or output, at 24 bytes each.
inline constexpr std::size_t reportRows = 200'000'000;
/// In one table, under columns that say whose each row is.
inline constexpr std::size_t series = 100'000;
/// In one archive of frequency, marginal ones included.
inline constexpr std::size_t excursions = 500'000;
/// From the first reading of an archive to its last.
inline constexpr int archiveDays = 36'600;
/// Sent from an archive to another study at once, and their readings in all.
inline constexpr std::size_t eventsSent = 2000;
inline constexpr std::size_t readingsSent = 20'000'000;
/// Of the market's offers and dispatch that are read at once.
inline constexpr std::size_t marketUnits = 20'000;
inline constexpr std::size_t marketIntervals = 110'000;
inline constexpr std::size_t dayOffers = 2'000'000;
inline constexpr std::size_t marketBytes = 600'000'000;
inline constexpr int zipNesting = 4;
inline constexpr int zipEntries = 100'000;
inline constexpr std::int64_t zipExpansion = 500;
/// An archive inside another, and a worksheet, are unpacked in memory.
inline constexpr std::int64_t unpackedInMemoryBytes = 1'000'000'000;
/// Larger magnitudes are loggers' marks for "no reading", and their squares would overflow.
inline constexpr double largestReading = 1e30;

} // namespace fcas::limits
