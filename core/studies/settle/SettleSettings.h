#pragma once

#include "core/studies/settle/MarketData.h"

namespace fcas::settle {

struct SettleSettings {
    /// The key of a synthetic example, which is used while no file is chosen.
    QString sample;
    QString prices;
    QString scada;
    QString region;
    QString units;
    std::optional<std::vector<double>> capacitiesMw;

    double offset = 0.01;
    double scale = 0.02;
    double phaseIn = 1;

    QString withoutScada;
    QString optIn;
    QString lossFactors;

    qint64 trials = 500;
    qint64 seed = 1;
    double delayS = 8;
    double noise = 0.001;
    double tolerance = 0.005;
    std::optional<qint64> shownCell;
    QString shownUnit;
    QString shownHalfHour;
    std::optional<DateOrder> dateOrder = {};
    std::optional<DecimalMark> decimalMark = {};
    QString loads = {};
    std::optional<Readings> readings = {};
    QString registration = {};
    QString meter = {};
    QString meterPoint = {};
    std::optional<PowerUnit> powerUnit = {};
    ImportMeaning importMeaning = ImportMeaning::Drawn;
};

Settings declareSettings();

} // namespace fcas::settle
