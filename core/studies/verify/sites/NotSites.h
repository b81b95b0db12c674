#pragma once

#include "core/studies/verify/sites/SiteLogs.h"

/// What lies among the logs of sites without being one. Counted as a site, it could turn a verdict.
namespace fcas::verify {

bool isNamedAsTotal(const QString& name);
/// The position of a log that is the sum of all the others, whatever it is called.
std::optional<std::size_t> findTotal(const std::vector<SiteLog>& sites);

/// Whether this program wrote the file, as a table or as a figure's data.
bool isOwnExport(const QString& path);

/// Takes a total, and any copy of a file, out of the logs of a folder. Says what was taken out.
void removeTotalsAndCopies(SiteLogs& logs);

} // namespace fcas::verify
