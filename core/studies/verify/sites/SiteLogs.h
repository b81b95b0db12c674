#pragma once

#include "core/base/Job.h"
#include "core/io/Recording.h"
#include "core/studies/verify/VerifySettings.h"

namespace fcas::verify {

struct SiteLog {
    QString name;
    /// Sent out, on the frequency record's clock. Empty if the log could not be read.
    Trace powerMw = {};
    double stepS = 0;
    /// Why it could not.
    Message fault = {};
};

struct SiteLogs {
    std::vector<SiteLog> sites;
    /// Each doubt once, however many logs raise it.
    std::vector<Message> warnings;
    bool synthetic = false;
};

/// Reads a folder of logs, a table with a column for each site, or one with rows of site, time and power. One
/// bad log never stops the rest. The last set is kept until its files change, so that settings stay quick.
std::shared_ptr<const SiteLogs> readSites(const Recording& frequency, const VerifySettings& settings, Job& job);

} // namespace fcas::verify
