#include "core/studies/settle/AuditViews.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

#include <QJsonArray>

#include <cmath>

namespace fcas::settle {
namespace {

struct Part {
    QString key;
    QString label;
    std::optional<Estimate> estimate;
    double factor;
};

std::array<Part, 3> partsOf(const Audit& audit)
{
    return {{{"offset_pct", Tr::tr("Offset (% of capacity)"), audit.offset, 100},
             {"scale_pct", Tr::tr("Scale error (%)"), audit.scale, 100},
             {"delay_s", Tr::tr("Delay (s)"), audit.delayS, 1}}};
}

} // namespace

QString auditFinding(const Audit& audit)
{
    if (!audit.offset || !audit.scale)
        return Tr::tr(
            "The meter's readings are too few or too steady to tell SCADA's offset from its scale error.");
    const auto percent = [](const Estimate& estimate) {
        return Tr::tr("%1 (±%2)")
            .arg(format::signedPercent(estimate.value),
                 format::percent(std::ceil(1e4 * estimate.likely.width() / 2) / 1e4));
    };
    if (!audit.delayS)
        return Tr::tr("Against the meter, SCADA has an offset of %1 and a scale error of %2; its delay cannot "
                      "be told, and could bias both beyond those ranges.")
            .arg(percent(*audit.offset), percent(*audit.scale));
    return Tr::tr(
               "Against the meter, SCADA has an offset of %1, a scale error of %2 and a delay of %3 s (±%4 s).")
        .arg(percent(*audit.offset), percent(*audit.scale), format::fixed(audit.delayS->value, 1),
             format::fixed(std::ceil(10 * audit.delayS->likely.width() / 2) / 10, 1));
}

Table auditTable(const Audit& audit)
{
    Table table{"audit",
                Tr::tr("SCADA's error, measured against the meter"),
                {{Tr::tr("Error")}, {Tr::tr("Estimate"), 3}, {Tr::tr("95% from"), 3}, {Tr::tr("95% to"), 3}}};
    for (const auto& [key, label, estimate, factor] : partsOf(audit))
        table.rows.push_back(estimate ? Row{{label, factor * estimate->value, factor * estimate->likely.least,
                                             factor * estimate->likely.most}}
                                      : Row{{label, missing, missing, missing}});
    table.note =
        Tr::tr("From %1 of the meter's intervals, taking the meter as true and their errors as independent.")
            .arg(format::count(std::ssize(audit.meterMw)));
    if (!audit.delayS)
        table.note += ' ' + Tr::tr("A delay needs SCADA at least once a minute; slower readings also miss "
                                   "movement, which shows here as error.");
    return table;
}

Figure auditFigure(const Audit& audit, const Ledger& ledger)
{
    constexpr std::size_t mostDrawn = 3000;
    Points intervals{Tr::tr("One of the meter's intervals"), {}, {}, {Ink::Blue, Dash::None, Symbol::Circle}};
    for (std::size_t index = 0; index < audit.meterMw.size(); index += audit.meterMw.size() / mostDrawn + 1) {
        intervals.x.push_back(audit.meterMw[index]);
        intervals.y.push_back(audit.scadaMw[index] - audit.meterMw[index]);
    }
    Figure figure{"audit-fit",
                  Tr::tr("SCADA against the meter: %1").arg(ledger.unit),
                  {Tr::tr("Metered power (MW)")},
                  {Tr::tr("SCADA less meter (MW)")},
                  {std::move(intervals)},
                  audit.delayS ? Tr::tr("With the delay taken out.") : QString()};
    if (audit.scale) {
        const auto [least, most] = std::ranges::minmax(audit.meterMw);
        const auto excessMw = [&](double mw) {
            return audit.error().offset * ledger.capacityMw + audit.error().scale * mw;
        };
        figure.layers.emplace_back(Line{Tr::tr("Fitted offset and scale"),
                                        Trace({least, most}, {excessMw(least), excessMw(most)}),
                                        {Ink::Vermilion, Dash::Dashed}});
    }
    return figure;
}

QJsonObject toJson(const Audit& audit)
{
    QJsonObject json{{"intervals", static_cast<qint64>(audit.meterMw.size())}};
    QJsonObject likely;
    for (const auto& [key, label, estimate, factor] : partsOf(audit)) {
        json[key] = estimate ? QJsonValue(factor * estimate->value) : QJsonValue();
        likely[key] = estimate ? QJsonArray{factor * estimate->likely.least, factor * estimate->likely.most}
                               : QJsonValue();
    }
    json["likely"] = likely;
    return json;
}

} // namespace fcas::settle
