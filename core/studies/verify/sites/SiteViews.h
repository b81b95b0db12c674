#pragma once

#include "core/studies/verify/sites/SiteFlaws.h"
#include "core/study/Report.h"

#include <QJsonArray>

/// What is shown of the sites, for the service at one position among an assessment's.
namespace fcas::verify {

QString sitesFinding(const std::vector<SiteResult>& sites, std::size_t service);
Table flawsTable(const std::vector<SiteResult>& sites, std::size_t service);
Table sitesTable(const std::vector<SiteResult>& sites, std::size_t service);
Figure sitesFigure(const std::vector<SiteResult>& sites, std::size_t service);
QJsonArray sitesJson(const std::vector<SiteResult>& sites, std::size_t service);
QJsonArray flawsJson(const std::vector<SiteResult>& sites, std::size_t service);

} // namespace fcas::verify
