#pragma once

#include <QCoreApplication>

namespace fcas {

/// The translation context of code that is not a QObject.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(fcas::Tr)
};

} // namespace fcas
