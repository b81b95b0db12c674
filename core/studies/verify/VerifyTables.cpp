#include "core/studies/verify/VerifyTables.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"

namespace fcas::verify {
namespace {

QString spanText(TimeSpan span)
{
    return Tr::tr("%1 to %2").arg(format::trimmed(span.fromS), format::seconds(span.toS));
}

QString rampText(Ramp ramp)
{
    return Tr::tr("%1 Hz/s to %2 from nominal")
        .arg(format::trimmed(ramp.hzPerS), format::hertz(ramp.deviationHz));
}

QString samplingText(const Service& service)
{
    QString text = format::duration(service.longestStepS.value_or(0));
    if (const std::optional<AggregateSampling>& easier = service.aggregateSampling) {
        text = Tr::tr("%1; %2 aggregated").arg(text, format::duration(easier->longestStepS));
        if (easier->discount > 0)
            text = Tr::tr("%1, less %2 under %3 sites")
                       .arg(text, format::roundPercent(easier->discount),
                            format::trimmed(easier->discountBelowSites));
    }
    return text;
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
        return Tr::tr("it is limited by the cap at the peak change");
    return Tr::tr("it is limited by the window from %1")
        .arg(spanText(result.windows[*result.binding].window.span));
}

Table servicesTable(const Assessment& assessment, const ServiceResult& shown, std::optional<double> enabledMw,
                    double tolerance)
{
    const int decimals = decimalsOf(assessment);
    const bool hasDiscount = std::ranges::any_of(
        assessment.services, [](const ServiceResult& result) { return result.discount > 0; });
    Table table{"services",
                Tr::tr("%1 services credited").arg(labelOf(assessment.direction)),
                {{Tr::tr("Service")}, {Tr::tr("Credited (MW)"), decimals}}};
    if (hasDiscount)
        table.columns.push_back({Tr::tr("Discounted (MW)"), decimals});
    if (enabledMw)
        table.columns.insert(table.columns.end(),
                             {{Tr::tr("Enabled (MW)"), decimals}, {Tr::tr("Worst shortfall (MW)"), decimals}});
    table.columns.insert(table.columns.end(), {{Tr::tr("Source of the rule")}, {Tr::tr("Outcome")}});
    for (const ServiceResult& result : assessment.services) {
        const bool isShown = &result == &shown;
        const double deliveredMw = result.deliveredMw.value_or(missing);
        const Judgement judgement =
            isShown && result.trial && enabledMw ? judge(*result.trial, *enabledMw, tolerance) : Judgement();
        Row row{{result.service.name, deliveredMw}, {{"service", result.service.key}}, isShown};
        if (hasDiscount)
            row.cells.emplace_back(deliveredMw * (1 - result.discount));
        if (enabledMw)
            row.cells.insert(row.cells.end(),
                             {isShown ? *enabledMw : missing, judgement.shortfallMw.value_or(missing)});
        row.cells.insert(row.cells.end(),
                         {labelOf(result.service.provenance.standing),
                          judgement.deciding && judgement.verdict == Verdict::Short
                              ? Tr::tr("Short %1").arg(whereText(judgement.deciding->trial))
                          : judgement.verdict ? labelOf(*judgement.verdict) + "; " + outcomeText(result)
                          : enabledMw && !result.deliveredMw ? Tr::tr("Cannot be assessed")
                                                             : format::capitalised(outcomeText(result))});
        table.rows.push_back(std::move(row));
    }
    return table;
}

Table firmnessTable(const Conclusion& conclusion)
{
    const int decimals = decimalsOf(conclusion.assessment());
    Table table{"firmness",
                Tr::tr("The credit and its verdict, with one choice made differently"),
                {{Tr::tr("Choice")}, {Tr::tr("Made as")}, {Tr::tr("Credited (MW)"), decimals}}};
    if (conclusion.verdict())
        table.columns.insert(table.columns.end(),
                             {{Tr::tr("Worst window, as a share of required (%)"), 0}, {Tr::tr("Verdict")}});
    const auto add = [&](Row row, const Judgement& judgement, bool flips) {
        const QString verdict = judgement.verdict ? labelOf(*judgement.verdict) : Tr::tr("None");
        if (conclusion.verdict())
            row.cells.insert(row.cells.end(), {100 * judgement.shareGiven(),
                                               flips ? Tr::tr("%1 (flipped)").arg(verdict) : verdict});
        table.rows.push_back(std::move(row));
    };
    add({{Tr::tr("As assessed"), QString(), conclusion.shown().trial.value_or(Trial()).unscaledMw}, {}, true},
        conclusion.judgement.value_or(Judgement()), false);
    for (const auto& [alternative, deliveredMw, judgement, flips] : conclusion.outcomes)
        add({{labelOf(alternative->aspect), alternative->label, deliveredMw}, alternative->changes}, judgement,
            flips);
    QStringList notes;
    if (conclusion.verdict() && std::ranges::any_of(conclusion.outcomes, [](const SensitivityResult& outcome) {
            return outcome.alternative->aspect == Aspect::RuleSet;
        }))
        notes << Tr::tr("Another rule set gets no verdict, as the same plant would be enabled for another "
                        "amount under it.");
    if (conclusion.settings.scaling != Scaling::None)
        notes << Tr::tr("These amounts are not scaled.");
    table.note = notes.join(' ');
    return table;
}

Table judgedTable(const Assessment& assessment, const Judgement& judgement)
{
    const int decimals = decimalsOf(assessment);
    Table table{"judged",
                Tr::tr("Required and credited in each window"),
                {{Tr::tr("Window")},
                 {Tr::tr("Required (MW)"), decimals},
                 {Tr::tr("Credited (MW)"), decimals},
                 {Tr::tr("Share of required (%)"), 0},
                 {Tr::tr("Verdict")}}};
    for (const auto& [window, requiredMw, verdict] : judgement.windows)
        table.rows.push_back({{format::capitalised(whereText(window)), requiredMw, window.deliveredMw,
                               verdict ? 100 * window.deliveredMw / requiredMw : missing,
                               verdict ? labelOf(*verdict) : Tr::tr("Not judged")}});
    if (std::ranges::any_of(judgement.windows, [](const WindowJudgement& window) { return !window.verdict; }))
        table.note =
            Tr::tr("A window is not judged if it required next to nothing, or if noise could decide it.");
    return table;
}

Table windowsTable(const Assessment& assessment)
{
    const int decimals = decimalsOf(assessment);
    Table table{"windows",
                Tr::tr("Mean response in each window"),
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
                {{Tr::tr("Item")}, {Tr::tr("Rule")}, {Tr::tr("Basis")}, {Tr::tr("Source")}}};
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
        if (service.longestStepS)
            add(Tr::tr("%1: sampling").arg(service.name), samplingText(service),
                service.samplingProvenance.value_or(service.provenance));
        if (service.ramp)
            add(Tr::tr("%1: ramp").arg(service.name), rampText(*service.ramp), service.rampProvenance);
    }
    const bool scales = settings.scaling != Scaling::None;
    add(Tr::tr("Standard ramp"), rampText(rules.standardRamp()), rules.rampProvenance);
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
                 {Tr::tr("Lag (ms)"), 0},
                 {Tr::tr("Variance explained (%)"), 1}},
                {{{fit.deadbandHz, fit.gainMwPerHz, 100 * fit.droop(capacityMw, nominalHz), capacityMw,
                   1000 * fit.delayS, 1000 * fit.lagS, 100 * fit.explained}}}};
    if (fit.deadbandAssumed)
        table.note = Tr::tr("This record cannot tell the deadband, so it is taken to be the registered one, or "
                            "as near it as the response allows.");
    return table;
}

} // namespace fcas::verify
