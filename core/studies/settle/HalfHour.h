#pragma once

#include <array>
#include <optional>

/// The four ways of settling one trading interval, after Intelligent Energy Systems (2017).
namespace fcas::settle {

/// One value for each dispatch interval.
using Six = std::array<double, 6>;

struct MeterError {
    /// The a of the paper, as a share of capacity.
    double offset = 0;
    /// The b of the paper: SCADA reads 1 + b times the truth.
    double scale = 0;
};

struct Dollars {
    double thirtyMinute = 0;
    double fiveMinute = 0;
    double profiled = 0;
    double ras = 0;

    Dollars& operator+=(const Dollars& other);
};

double sumOf(const Six& values);
Six scadaMwh(const Six& trueMwh, double capacityMw, MeterError error);
/// What each dispatch interval adds to the ramping ancillary service, at full phase-in.
Six rasIncrements(const Six& prices, const Six& scada);
Dollars settleHalfHour(const Six& prices, const Six& trueMwh, const Six& scada, double phaseIn);

/// A settled trading interval.
struct HalfHour {
    double endS = 0;
    Six prices = {};
    Six trueMwh = {};
    Six scada = {};
    Dollars dollars = {};
};

/// Fractions of the five-minute amount. All are empty where the energy or that amount is zero.
struct Errors {
    double capacityFactor = 0;
    std::optional<double> profiled;
    std::optional<double> profiledExact;
    /// The paper's first-order formula.
    std::optional<double> profiledPaper;
    std::optional<double> ras;
    std::optional<double> rasFormula;
    /// The error of RAS exceeds the scale error, which the paper claims that it never does. The claim holds
    /// only at full phase-in, and while the ratio of the time-weighted to the dispatch-weighted price is from 0
    /// to 2.
    bool boundFails = false;
    /// The SCADA energies nearly cancel, and profiling divides by their sum.
    bool blowsUp = false;
};

Errors errorsOf(const HalfHour& halfHour, double capacityMw, MeterError error, double phaseIn);

} // namespace fcas::settle
