#pragma once

#include "core/studies/fpp/Assessment.h"

/// Our figures beside AEMO's own, wherever the files hold those.
namespace fcas::fpp {

enum class Quantity { FrequencyMeasure, Deviation, Performance, Factor, DefaultFactor };
Names<Quantity> namesOf(Quantity);

struct Beside {
    double ours = 0;
    double published = 0;

    double difference() const { return ours - published; }
};

struct Agreement {
    Quantity quantity = Quantity::FrequencyMeasure;
    qint64 compared = 0;
    /// Published, where we have no figure.
    qint64 unmatched = 0;
    /// The pair that differs most, and whose it is and when.
    Beside worst = {};
    UnitAt worstAt = {};

    void add(Beside pair, const QString& owner, qint64 timeS);
};

struct DefaultFactor {
    DefaultFactorKey key;
    Beside factor;
};

/// One unit and direction, over the intervals that both have: performances summed, and factors averaged.
struct UnitBeside {
    QString unit;
    Direction direction = Direction::Raise;
    std::optional<Beside> performanceMwHz;
    std::optional<Beside> factor;
};

struct Published {
    std::vector<Agreement> agreements;
    std::vector<UnitBeside> units;
    std::vector<DefaultFactor> defaults;
    /// The constraints whose factors were compared: in each direction, the one with the most.
    BothWays<QString> constraints;
};

Published compareWithPublished(const Reports& reports, const std::optional<Assessment>& assessment,
                               const Job& job);

} // namespace fcas::fpp
