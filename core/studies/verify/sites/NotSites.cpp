#include "core/studies/verify/sites/NotSites.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace fcas::verify {
namespace {

/// The name of a file without what Windows, macOS and browsers add to a copy of it.
QString originalName(QString name)
{
    static const QRegularExpression mark(R"(^copy of |[ _-]+(copy|kopie|backup)( ?\(?\d+\)?)?$| ?\(\d+\)$)",
                                         QRegularExpression::CaseInsensitiveOption);
    return name.remove(mark);
}

QStringList removeCopies(std::vector<SiteLog>& sites)
{
    QMultiHash<QString, Trace> seen;
    std::vector<SiteLog*> order;
    for (SiteLog& site : sites)
        order.push_back(&site);
    std::ranges::stable_partition(order,
                                  [](const SiteLog* site) { return originalName(site->name) == site->name; });
    QStringList copies;
    for (SiteLog* site : order) {
        const QString original = originalName(site->name);
        const auto isSame = [&](const Trace& other) {
            return std::ranges::equal(other.values(), site->powerMw.values()) &&
                   std::ranges::equal(other.timesS(), site->powerMw.timesS());
        };
        if (!site->powerMw.empty() && std::ranges::any_of(seen.values(original), isSame))
            copies << std::exchange(site->name, {});
        else
            seen.insert(original, site->powerMw);
    }
    std::erase_if(sites, [](const SiteLog& site) { return site.name.isEmpty(); });
    return copies;
}

QStringList removeTotals(std::vector<SiteLog>& sites)
{
    const auto isNamedSo = [](const SiteLog& site) { return isNamedAsTotal(site.name); };
    QStringList totals;
    // Where many logs have such a word in their names, it is the name of the fleet.
    if (const auto named = std::ranges::count_if(sites, isNamedSo); named == 1 && sites.size() > 2) {
        totals << std::ranges::find_if(sites, isNamedSo)->name;
        std::erase_if(sites, isNamedSo);
    }
    if (const std::optional<std::size_t> total = findTotal(sites)) {
        totals << sites[*total].name;
        sites.erase(sites.begin() + static_cast<std::ptrdiff_t>(*total));
    }
    return totals;
}

} // namespace

bool isNamedAsTotal(const QString& name)
{
    static const QRegularExpression total(
        "(^|[^a-z])(totals?|sum|aggregated?|fleet)($|[^a-z0-9_ ]|[ _](?![0-9]))",
        QRegularExpression::CaseInsensitiveOption);
    return name.contains(total);
}

std::optional<std::size_t> findTotal(const std::vector<SiteLog>& sites)
{
    // Among fewer, one site could be the sum of two by chance.
    constexpr std::size_t leastColumns = 4;
    if (sites.size() < leastColumns)
        return std::nullopt;
    const auto largest = std::ranges::max_element(sites, {}, [](const SiteLog& site) {
        return site.powerMw.empty() ? 0 : std::abs(site.powerMw.values()[site.powerMw.size() / 2]);
    });
    for (const std::size_t place :
         {std::size_t{0}, sites.size() - 1, static_cast<std::size_t>(largest - sites.begin())}) {
        const Trace& own = sites[place].powerMw;
        double sizeMw = 0;
        double errorMw = 0;
        for (std::size_t row = 0; row < own.size(); row += own.size() / 40 + 1) {
            double allMw = 0;
            for (const SiteLog& site : sites) {
                const double mw = site.powerMw.empty() ? 0 : site.powerMw.at(own.timesS()[row]);
                allMw += std::isnan(mw) ? 0 : mw;
            }
            sizeMw += std::abs(own.values()[row]);
            errorMw += std::abs(allMw - 2 * own.values()[row]);
        }
        if (errorMw < 0.005 * sizeMw)
            return place;
    }
    return std::nullopt;
}

bool isOwnExport(const QString& path)
{
    static const QRegularExpression name(R"(^(\d+-)?[a-z]+-[a-z][-a-z\d]*\.csv$)");
    static const QRegularExpression lastHeading(R"(,(Source|Quelle)\s*$)");
    if (!QFileInfo(path).fileName().contains(name))
        return false;
    QFile file(path);
    // Its last column repeats a long description, which no logger's column of that name would.
    constexpr qsizetype longCell = 80;
    return file.open(QIODevice::ReadOnly) && QString::fromUtf8(file.readLine(10'000)).contains(lastHeading) &&
           file.readLine(10'000).size() > longCell;
}

void removeTotalsAndCopies(SiteLogs& logs)
{
    if (const QStringList copies = removeCopies(logs.sites); !copies.isEmpty())
        logs.warnings.push_back(
            {Tr::tr("These logs are copies of others, and were left out: %1.").arg(format::list(copies, 4))});
    if (const QStringList totals = removeTotals(logs.sites); !totals.isEmpty())
        logs.warnings.push_back({Tr::tr("These logs look like the total of the others, and were left out: %1.")
                                     .arg(format::list(totals))});
}

} // namespace fcas::verify
