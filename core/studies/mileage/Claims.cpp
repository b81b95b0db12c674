#include "core/studies/mileage/Claims.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

#include <QJsonArray>

namespace fcas::mileage {
namespace {

enum class Claim { CloseOrder, ExactOrder, DisturberLast, DisturberFarLast };

Names<Claim> namesOf(Claim)
{
    return {
        {Claim::CloseOrder, "order_close", Tr::tr("Net-mileage follows the order of droop closely")},
        {Claim::ExactOrder, "order_exact", Tr::tr("It follows that order exactly")},
        {Claim::DisturberLast, "disturber_last", Tr::tr("The station that causes the disturbance comes last")},
        {Claim::DisturberFarLast, "disturber_far_last", Tr::tr("It is by far the worst")}};
}

struct Digest {
    std::vector<Claim> holding;
    bool isDisturberFirst = false;
};

/// The runs that differ only in their seed.
struct Group {
    QString label;
    std::vector<const Digest*> runs = {};

    qint64 holds(Claim claim) const
    {
        return std::ranges::count_if(
            runs, [&](const Digest* run) { return std::ranges::count(run->holding, claim) > 0; });
    }
};

std::vector<Group> groupsOf(std::span<const RunSummary> runs)
{
    std::vector<Group> groups;
    for (const RunSummary& run : runs) {
        const auto* digest = std::any_cast<Digest>(&run.digest);
        if (digest == nullptr || std::ranges::count(run.place, Role::Seed, &Coordinate::role) == 0)
            continue;
        QStringList phrases;
        for (const Coordinate& coordinate : run.place) {
            if (coordinate.role != Role::Seed &&
                (coordinate.key != inputKey || runs.back().place.front().index > 0))
                phrases << coordinate.phrase;
        }
        const auto known = std::ranges::find(groups, phrases.join(", "), &Group::label);
        (known != groups.end() ? *known : groups.emplace_back(Group{phrases.join(", ")}))
            .runs.push_back(digest);
    }
    std::erase_if(groups, [](const Group& group) { return group.runs.size() < 2; });
    return groups;
}

QString claimsFinding(const Group& group)
{
    const QString seeds =
        group.label.isEmpty()
            ? Tr::tr("Over %1 seeds").arg(group.runs.size())
            : Tr::tr("Over %1 seeds with %2").arg(QString::number(group.runs.size()), group.label);
    return Tr::tr("%1, net-mileage follows the order of droop closely in %2 and exactly in %3; the station "
                  "that causes the disturbance comes last in %4 and first in %5.")
        .arg(seeds, format::count(group.holds(Claim::CloseOrder)),
             format::count(group.holds(Claim::ExactOrder)), format::count(group.holds(Claim::DisturberLast)),
             format::count(std::ranges::count_if(group.runs, &Digest::isDisturberFirst)));
}

void addClaimsAnswer(const std::vector<Group>& groups, Report& report)
{
    qint64 runs = 0;
    qint64 ordered = 0;
    qint64 last = 0;
    for (const Group& group : groups) {
        runs += std::ssize(group.runs);
        ordered += group.holds(Claim::CloseOrder);
        last += group.holds(Claim::DisturberLast);
    }
    report.question = Tr::tr("How often do the published claims for net-mileage hold?");
    report.findings.prepend(Tr::tr("In %1 simulations, net-mileage ranks the stations well in %2, and puts the "
                                   "station that causes the disturbance last in %3.")
                                .arg(format::count(runs), format::count(ordered), format::count(last)));
    report.conditions =
        Tr::tr("Ranking well means a rank correlation above 0.99 with how strongly the stations respond.");
    const auto share = [&](qint64 count) {
        return format::percent(static_cast<double>(count) / static_cast<double>(runs), 0);
    };
    const QString ofRuns = Tr::tr("of %1 runs").arg(format::count(runs));
    report.cards = {{Tr::tr("Stations ranked well"), share(ordered), ofRuns, "claims"},
                    {Tr::tr("Disturber last"), share(last), ofRuns, "claims"}};
}

} // namespace

void addForSeries(const Metering& metering, Report& report)
{
    const std::vector<Account>& accounts = metering.accounts;
    const QString basis = accounts.size() > 1 && !metering.isSimulated()
                              ? Tr::tr("%1 stations together").arg(accounts.size())
                              : QString();
    const auto fromJson = [&](const QString& key, const QString& label, const QString& unit, Worse worse) {
        return KeyFigure{key, label, unit, report.json.value(key).toDouble(missing), worse, basis};
    };
    report.keyFigures = {
        fromJson("weighted_net_mileage_mw", Tr::tr("Weighted net-mileage"), "MW", Worse::Lower),
        fromJson("net_mileage_mw", Tr::tr("Net-mileage"), "MW", Worse::Lower),
        fromJson("mileage", Tr::tr("Mileage"), {}, Worse::Neither)};
    if (!metering.isSimulated())
        return;
    report.provisos = {Tr::tr("The grid is simulated.")};
    const auto earned = [](const Account& account) { return account.totals.weightedNet; };
    const auto others = std::span(accounts).subspan(1);
    const auto ahead = std::ranges::count_if(
        others, [&](const Account& account) { return earned(account) > earned(accounts.front()); });
    report.keyFigures[1] = {
        "disturber_place", Tr::tr("Place of station 1"), {}, static_cast<double>(ahead + 1), Worse::Lower};
    report.keyFigures.insert(
        report.keyFigures.begin(),
        fromJson("rank_correlation", Tr::tr("Rank correlation with droop"), {}, Worse::Lower));

    const double correlation = metering.rankCorrelation.value_or(0);
    const bool isLast = ahead == std::ssize(others);
    const double nextBillMw = std::ranges::min_element(others, {}, &Account::billedMw)->billedMw();
    Digest digest{{}, ahead == 0};
    for (const auto& [claim, holds] :
         {std::pair{Claim::CloseOrder, correlation > 0.99},
          {Claim::ExactOrder, correlation > 1 - 1e-12},
          {Claim::DisturberLast, isLast},
          {Claim::DisturberFarLast, isLast && accounts.front().billedMw() <= 2 * nextBillMw}}) {
        if (holds)
            digest.holding.push_back(claim);
    }
    report.digest = digest;
}

void countClaims(std::span<const RunSummary> runs, Report& report)
{
    const std::vector<Group> groups = groupsOf(runs);
    if (groups.empty())
        return;
    Table table{"claims",
                Tr::tr("How often each claim of Hiroe and Ide holds"),
                {{Tr::tr("Claim")},
                 {Tr::tr("Holds"), 0},
                 {Tr::tr("Seeds"), 0},
                 {Tr::tr("Share (%)"), 0},
                 {Tr::tr("Likely from (%)"), 0},
                 {Tr::tr("Likely to (%)"), 0}}};
    table.note =
        Tr::tr("The thresholds are this program's own: “closely” means a rank correlation above 0.99, and “by "
               "far” a bill at least twice the next largest. The likely range is a 95% confidence interval.");
    Figure figure{"claims-chart", table.title, {}, {Tr::tr("Share of seeds (%)"), Interval{0, 105}}};
    figure.x.categories = {Tr::tr("Close order"), Tr::tr("Exact order"), Tr::tr("Disturber last"),
                           Tr::tr("By far the worst")};
    QJsonArray json;
    for (std::size_t index = 0; const Group& group : groups) {
        const qint64 seeds = std::ssize(group.runs);
        const double width = 0.7 / static_cast<double>(groups.size());
        Bars bars{format::capitalised(group.label), {}, {}, width, seriesStyle(index).ink};
        for (const Claim claim : allOf<Claim>()) {
            const qint64 holds = group.holds(claim);
            const double sharePct = 100.0 * static_cast<double>(holds) / static_cast<double>(seeds);
            const Interval likely = wilsonInterval(sharePct / 100, group.runs.size());
            table.rows.push_back(
                {{group.label.isEmpty() ? labelOf(claim) : Tr::tr("%1 (%2)").arg(labelOf(claim), group.label),
                  static_cast<double>(holds), static_cast<double>(seeds), sharePct, 100 * likely.least,
                  100 * likely.most}});
            bars.x.push_back(static_cast<double>(bars.x.size()) - 0.35 +
                             width * (static_cast<double>(index) + 0.5));
            bars.heights.push_back(sharePct);
            json.append(QJsonObject{{"claim", keyOf(claim)},
                                    {"with", group.label},
                                    {"holds", holds},
                                    {"seeds", seeds},
                                    {"interval_pct", QJsonArray{100 * likely.least, 100 * likely.most}}});
        }
        figure.layers.emplace_back(std::move(bars));
        if (index++ < 3)
            report.findings << claimsFinding(group);
    }
    addClaimsAnswer(groups, report);
    report.json["claims"] = json;
    report.summary = {panel(std::move(table))};
    report.sections = {{Tr::tr("Claims"), {{panel(std::move(figure))}, {report.summary.front()}}}};
}

} // namespace fcas::mileage
