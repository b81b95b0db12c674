#pragma once

#include "core/base/Names.h"
#include "core/signal/Trace.h"

#include <QByteArray>
#include <QStringList>

namespace fcas::verify {

/// How well founded a rule is. It is shown wherever the rule is used.
enum class Standing { Papers, SecondHand, Unconfirmed, OwnReading, User };
Names<Standing> namesOf(Standing);

struct Provenance {
    Standing standing = Standing::User;
    QString source;
};

struct ServiceWindow {
    /// From the disturbance time.
    TimeSpan span;
    double factor = 2;
};

struct Service {
    QString key;
    QString name;
    std::vector<ServiceWindow> windows;
    bool capAtPeak = false;
    std::optional<double> longestStepS;
    Provenance provenance;

    TimeSpan span() const;
};

struct RuleSet {
    QString name;
    /// Negative: from the contingency event time.
    TimeSpan baseline;
    double rampHzPerS = 0;
    double rampDeviationHz = 0;
    double recoveryHz = 0;
    double scalingCap = 1;
    Provenance baselineProvenance;
    Provenance rampProvenance;
    Provenance recoveryProvenance;
    Provenance scalingProvenance;
    std::vector<Service> services;
};

QStringList builtInRuleSets();
/// The text of a built-in rule set, or of a file.
QByteArray ruleSetText(const QString& nameOrPath);
/// Throws an InputError that gives the line.
RuleSet parseRuleSet(const QByteArray& text, const QString& name);

} // namespace fcas::verify
