#include "core/studies/verify/VerifyTables.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

namespace fcas::verify {
namespace {

QString spanText(TimeSpan span)
{
    return Tr::tr("%1 to %2").arg(format::trimmed(span.fromS), format::seconds(span.toS));
}

/// A household battery needs more places than a power station.
int decimalsOf(const Assessment& assessment)
{
    double largestMw = 0;
    for (const ServiceResult& service : assessment.services) {
        for (const WindowResult& window : service.windows)
            largestMw = std::max(largestMw, std::abs(window.meanMw.value_or(0)));
    }
    return decimalsFor(largestMw);
}

} // namespace

QString outcomeText(const ServiceResult& result)
{
    if (!result.deliveredMw)
        return Tr::tr("cannot be assessed: %1").arg(result.obstacle);
    if (!result.binding)
        return Tr::tr("the cap at the peak change binds");
    return Tr::tr("the window from %1 binds").arg(spanText(result.windows[*result.binding].window.span));
}

Table servicesTable(const Assessment& assessment, const ServiceResult& shown, std::optional<double> enabledMw)
{
    const int decimals = decimalsOf(assessment);
    Table table{"services",
                Tr::tr("%1 services delivered").arg(labelOf(assessment.direction)),
                {{Tr::tr("Service")}, {Tr::tr("Delivered (MW)"), decimals}}};
    if (enabledMw)
        table.columns.insert(table.columns.end(),
                             {{Tr::tr("Enabled (MW)"), decimals}, {Tr::tr("Shortfall (MW)"), decimals}});
    table.columns.insert(table.columns.end(), {{Tr::tr("Rule's standing")}, {Tr::tr("Outcome")}});
    for (const ServiceResult& result : assessment.services) {
        const bool isShown = &result == &shown;
        Row row{{result.service.name, result.deliveredMw.value_or(missing)},
                {{"service", result.service.key}},
                isShown};
        if (enabledMw)
            row.cells.insert(
                row.cells.end(),
                {isShown ? *enabledMw : missing,
                 isShown && result.deliveredMw ? std::max(0.0, *enabledMw - *result.deliveredMw) : missing});
        row.cells.insert(row.cells.end(), {labelOf(result.service.provenance.standing),
                                           format::capitalised(outcomeText(result))});
        table.rows.push_back(std::move(row));
    }
    return table;
}

Table windowsTable(const Assessment& assessment)
{
    const int decimals = decimalsOf(assessment);
    Table table{"windows",
                Tr::tr("Windows"),
                {{Tr::tr("Service")},
                 {Tr::tr("Window")},
                 {Tr::tr("Mean (MW)"), decimals},
                 {Tr::tr("Factor"), 1},
                 {Tr::tr("Worth (MW)"), decimals},
                 {Tr::tr("Remark")}}};
    for (const ServiceResult& result : assessment.services) {
        for (const WindowResult& window : result.windows) {
            QString remark = format::capitalised(window.obstacle);
            if (remark.isEmpty() && window.assessed.lengthS() < window.window.span.lengthS() - timeToleranceS)
                remark = window.meanMw ? Tr::tr("Cut short at recovery") : Tr::tr("After recovery");
            else if (remark.isEmpty() && window.scale > 1)
                remark = Tr::tr("Scaled by %1").arg(format::fixed(window.scale, 3));
            table.rows.push_back(
                {{result.service.name, spanText(window.window.span), window.meanMw.value_or(missing),
                  window.window.factor, window.window.factor * window.meanMw.value_or(missing), remark}});
        }
    }
    return table;
}

Table rulesTable(const RuleSet& rules, const VerifySettings& settings)
{
    Table table{"rules",
                Tr::tr("Rule set: %1").arg(rules.name),
                {{Tr::tr("Item")}, {Tr::tr("Rule")}, {Tr::tr("Standing")}, {Tr::tr("Source")}}};
    const auto add = [&](const QString& item, const QString& rule, const Provenance& provenance,
                         bool isUsed = true) {
        table.rows.push_back({{isUsed ? item : Tr::tr("%1 (off)").arg(item), rule, labelOf(provenance.standing),
                               provenance.source}});
    };
    add(Tr::tr("Baseline"),
        Tr::tr("%1 before the event time").arg(spanText({-rules.baseline.fromS, -rules.baseline.toS})),
        rules.baselineProvenance);
    for (const Service& service : rules.services) {
        QStringList parts;
        for (const ServiceWindow& window : service.windows)
            parts << Tr::tr("%1 × mean over %2").arg(format::trimmed(window.factor), spanText(window.span));
        if (service.capAtPeak)
            parts << Tr::tr("peak");
        add(service.name, parts.join("; "), service.provenance);
    }
    const bool scales = settings.scaling != Scaling::None;
    add(Tr::tr("Standard ramp"),
        Tr::tr("%1 Hz/s to %2 from nominal")
            .arg(format::trimmed(rules.rampHzPerS), format::hertz(rules.rampDeviationHz)),
        rules.rampProvenance, scales);
    add(Tr::tr("Scaling"), Tr::tr("At least 1; variable at most %1").arg(format::trimmed(rules.scalingCap)),
        rules.scalingProvenance, scales);
    add(Tr::tr("Recovery"), Tr::tr("Back within %1").arg(format::hertz(rules.recoveryHz)),
        rules.recoveryProvenance, settings.stopAtRecovery);
    table.note = Tr::tr("A service delivers the least of its parts.");
    return table;
}

Table fitTable(const DroopFit& fit, double capacityMw, double nominalHz)
{
    Table table{"fit",
                Tr::tr("Fitted controller"),
                {{Tr::tr("Deadband (Hz)"), 3},
                 {Tr::tr("Gain (MW/Hz)"), decimalsFor(fit.gainMwPerHz)},
                 {Tr::tr("Droop (%)")},
                 {Tr::tr("On a capacity of (MW)"), decimalsFor(capacityMw)},
                 {Tr::tr("Delay (ms)"), 0},
                 {Tr::tr("Variance explained (%)"), 1}},
                {{{fit.deadbandHz, fit.gainMwPerHz, 100 * fit.droop(capacityMw, nominalHz), capacityMw,
                   1000 * fit.delayS, 100 * fit.explained}}}};
    table.note = fit.deadbandAssumed
                     ? Tr::tr("On a steady ramp deadband and delay cannot be told apart, so the deadband is "
                              "taken to be the normal band, or as near it as the response allows.")
                     : Tr::tr("The delay includes any lag in the plant.");
    return table;
}

} // namespace fcas::verify
