#pragma once

#include "core/io/Recording.h"

/// Whether a column is a frequency, and in what form, from its heading first and then from its readings.
namespace fcas::roles {

struct FormVerdict {
    /// Empty if no form fits, or several do.
    std::optional<FrequencyForm> form = {};
    /// The heading or the user says so, or no other reading of it is possible.
    bool isCertain = false;
    /// Several forms fit, so the user must be asked.
    bool isAmbiguous = false;
};

FormVerdict judgeForm(const Channel& channel, const ImportOptions& options);

/// A column's readings for each hertz, in the forms that hold frequency itself and so show its nominal value.
std::optional<double> perHertz(FrequencyForm form);

/// The given nominal frequency, 50 or 60 Hz, whichever enough of the readings are near.
std::optional<double> nominalOf(const Channel& channel, double perHertz, const ImportOptions& options);

/// For a column whose heading says nothing: whether it stays near nominal and moves as slowly as a grid.
bool readsLikeFrequency(const Channel& channel, double stepS, const ImportOptions& options);

Trace inHertz(const Trace& trace, FrequencyForm form, double nominalHz);
Trace scaled(const Trace& trace, double divisor, double offset = 0);

} // namespace fcas::roles
