#pragma once

#include "core/base/Job.h"
#include "core/studies/market/Case.h"

namespace fcas::market {

enum class Checks {
    /// Each value by itself. A case that is half edited passes these.
    Values,
    /// Also that names are distinct and known, and that the values agree with each other.
    All,
    /// The same for what is added to real offers, which needs no system, unit, contingency or region.
    Additions,
};

/// Throws an InputError that gives the line. `name` is what errors call the text.
Case parseCase(const QByteArray& text, const QString& name, Checks checks = Checks::All);

QByteArray toToml(const Case& marketCase);

/// The checked text of a case file. Profiles that it takes from recordings are written into it.
QByteArray openCase(const QString& path, Job& job);
QByteArray openCase(const QString& path, Job& job, Checks checks);

} // namespace fcas::market
