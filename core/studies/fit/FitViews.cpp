#include "core/studies/fit/FitViews.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/study/EventViews.h"

#include <cmath>

namespace fcas::fit {
namespace {

Trace traceOf(const Observations& seen, const std::function<double(std::size_t)>& value)
{
    std::vector<double> values(seen.timesS.size());
    for (std::size_t index = 0; index < values.size(); ++index)
        values[index] = std::isnan(seen.powerMw[index]) ? missing : value(index);
    return {share(seen.timesS), share(std::move(values)), 1.6 * seen.stepS};
}

double steadyMw(const ControllerFit& fit, double belowHz)
{
    return fit.constantMw + (fit.isReversed ? -1 : 1) * fit.controller.demandMw(belowHz);
}

/// Over the frequencies that were seen, with a point on either side of each corner.
Trace characteristic(const ControllerFit& fit, std::span<const double> hertz, double nominalHz)
{
    const auto [lowest, highest] = std::ranges::minmax(hertz);
    std::vector<double> corners{lowest, highest};
    for (const double edgeHz : {fit.controller.deadbandHz, fit.controller.deadbandHz + 1e-6,
                                fit.controller.fullResponseHz() + 2e-6}) {
        for (const double hz : {nominalHz - edgeHz, nominalHz + edgeHz}) {
            if (hz > lowest && hz < highest && std::ranges::count(corners, hz) == 0)
                corners.push_back(hz);
        }
    }
    std::ranges::sort(corners);
    return Trace(corners, corners).mapped([&](double hz, double) { return steadyMw(fit, nominalHz - hz); });
}

} // namespace

QString valueText(Parameter parameter, double value)
{
    switch (parameter) {
    case Parameter::Gain:
    case Parameter::OtherGain:
        return Tr::tr("%1 MW/Hz").arg(format::significant(value, 3));
    case Parameter::Deadband:
        return Tr::tr("%1 mHz").arg(format::trimmed(1000 * value, value < 0.02 ? 1 : 0));
    case Parameter::Limit:
        return format::power(value);
    case Parameter::Ramp:
        return Tr::tr("%1 each second").arg(format::roughPower(value));
    default:
        return format::duration(std::round(100 * value) / 100);
    }
}

QString labelIn(const ControllerFit& fit, Parameter parameter)
{
    if (parameter == Parameter::Deadband && fit.isSwitching())
        return Tr::tr("Trigger (Hz)");
    if (std::isnan(fit.controller.otherGainMwPerHz) ||
        (parameter != Parameter::Gain && parameter != Parameter::OtherGain))
        return labelOf(parameter);
    return (parameter == Parameter::Gain) == (fit.controller.mainSide == Direction::Raise)
               ? Tr::tr("Raise gain (MW/Hz)")
               : Tr::tr("Lower gain (MW/Hz)");
}

Figure characteristicFigure(const Fitted& fitted, const QString& id, const QString& powerLabel)
{
    const auto& [nominalHz, seen, fit] = fitted;
    Figure figure{id, Tr::tr("Power against frequency"), {Tr::tr("Frequency (Hz)")}, {powerLabel}};
    if (seen.counted == 0)
        return figure;
    Simulator simulator(seen);
    const std::span<const double> belowHz = simulator.delayed(0);
    // Quiet samples far outnumber the telling ones, so each stretch of frequency gets its own share of the
    // points.
    constexpr int stretches = 60;
    constexpr std::size_t pointsEach = 20;
    std::array<std::vector<std::size_t>, stretches + 1> rows;
    const auto [least, most] = std::ranges::minmax(belowHz);
    for (std::size_t index = 0; index < belowHz.size(); ++index) {
        if (!std::isnan(seen.powerMw[index]))
            rows.at(static_cast<std::size_t>(stretches * (belowHz[index] - least) / (most - least + 1e-12)))
                .push_back(index);
    }
    Points recorded{Tr::tr("As recorded"), {}, {}, {Ink::Grey, Dash::None, Symbol::Circle}};
    Points steadied{Tr::tr("Corrected for delay and lag"), {}, {}, {Ink::Blue, Dash::None, Symbol::Square}};
    for (const std::vector<std::size_t>& stretch : rows) {
        for (std::size_t place = 0; place < stretch.size(); place += stretch.size() / pointsEach + 1) {
            const std::size_t index = stretch[place];
            recorded.x.push_back(nominalHz - belowHz[index]);
            recorded.y.push_back(seen.powerMw[index]);
            steadied.y.push_back(
                fit ? seen.powerMw[index] - fit->modelMw[index] + steadyMw(*fit, belowHz[index]) : missing);
        }
    }
    steadied.x = recorded.x;
    figure.layers.emplace_back(recorded);
    if (fit) {
        figure.layers.emplace_back(std::move(steadied));
        figure.layers.emplace_back(
            Line{Tr::tr("Fitted controller"), characteristic(*fit, recorded.x, nominalHz), {Ink::Vermilion}});
    }
    return figure;
}

Figure modelFigure(const Fitted& fitted, TimeSpan shown)
{
    const Observations& seen = fitted.seen;
    Figure figure{"model",
                  Tr::tr("The fitted controller against the measurement"),
                  timeAxis(shown),
                  {Tr::tr("Power (MW)")},
                  {Line{Tr::tr("Measured"),
                        traceOf(seen, [&](std::size_t index) { return seen.powerMw[index]; }),
                        {Ink::Grey}}}};
    if (const std::optional<ControllerFit>& fit = fitted.fit)
        figure.layers.emplace_back(Line{Tr::tr("Model"),
                                        traceOf(seen, [&](std::size_t index) { return fit->modelMw[index]; }),
                                        {Ink::Vermilion}});
    return figure;
}

Figure residualFigure(const Fitted& fitted, TimeSpan shown)
{
    const auto residual = [&](std::size_t index) {
        return fitted.fit ? fitted.seen.powerMw[index] - fitted.fit->modelMw[index] : missing;
    };
    return {"residual",
            Tr::tr("What the fitted controller does not explain"),
            timeAxis(shown),
            {Tr::tr("Residual (MW)")},
            {Line{{}, traceOf(fitted.seen, residual), {Ink::Blue}}}};
}

Table parameterTable(const ControllerFit& fit)
{
    const int decimals = std::max(4, decimalsFor(fit.controller.gainMwPerHz));
    Table table{"parameters",
                Tr::tr("Fitted controller"),
                {{Tr::tr("Parameter")},
                 {Tr::tr("Estimate"), decimals},
                 {Tr::tr("95% from"), decimals},
                 {Tr::tr("95% to"), decimals},
                 {Tr::tr("Remark")}}};
    for (const Parameter parameter : fit.controller.parameters()) {
        if (parameter == Parameter::Gain && fit.isSwitching())
            continue;
        const double value = fit.controller[parameter];
        const Interval interval = fit.intervals[parameter].value_or(Interval{missing, missing});
        QString remark = !std::isfinite(value)      ? Tr::tr("Not reached")
                         : fit.isUnknown[parameter] ? Tr::tr("The record cannot tell")
                                                    : QString();
        if (parameter == Parameter::Deadband && remark.isEmpty() && !fit.isSwitching())
            remark = fit.isFormKnown ? labelOf(fit.controller.form) : Tr::tr("Either form fits");
        table.rows.push_back({{labelIn(fit, parameter), std::isfinite(value) ? value : missing, interval.least,
                               interval.most, remark}});
    }
    table.note = Tr::tr("The model explains %1 of the variance of power, and leaves a residual of %2.")
                     .arg(format::percent(fit.explained, 1), format::power(fit.residualMw));
    return table;
}

Figure piecesFigure(const Pieces& pieces, Tracked tracked)
{
    Figure figure{"pieces-" + keyOf(tracked).section('_', 0, 0),
                  Tr::tr("%1 of the controller, fitted to each piece of the recording")
                      .arg(labelOf(tracked).section(" (", 0, 0)),
                  timeAxis({pieces.pieces.front().span.fromS, pieces.pieces.back().span.toS}),
                  {labelOf(tracked)}};
    Points estimates{Tr::tr("Estimate"), {}, {}, {Ink::Blue, Dash::None, Symbol::Circle}};
    Area intervals{Tr::tr("95% confidence interval"), Ink::Sky};
    for (const Piece& piece : pieces.pieces) {
        const std::optional<double> value = valueOf(piece, tracked);
        if (!value)
            continue;
        estimates.x.push_back((piece.span.fromS + piece.span.toS) / 2);
        estimates.y.push_back(*value);
        if (tracked != Tracked::Gain && tracked != Tracked::Deadband)
            continue;
        const Interval range =
            piece.fit->intervals[tracked == Tracked::Gain ? Parameter::Gain : Parameter::Deadband].value_or(
                Interval{*value, *value});
        // Closed at both ends, so that a piece with no fit stays empty.
        intervals.add(piece.span.fromS, *value, *value);
        intervals.add(piece.span.fromS, range.least, range.most);
        intervals.add(piece.span.toS, range.least, range.most);
        intervals.add(piece.span.toS, *value, *value);
    }
    if (!intervals.x.empty())
        figure.layers.emplace_back(std::move(intervals));
    figure.layers.emplace_back(std::move(estimates));
    for (QString label = Tr::tr("Change"); const Change& change : pieces.changes) {
        if (change.tracked == tracked)
            figure.layers.emplace_back(
                Marker{std::exchange(label, {}), Along::X, change.timeS, {Ink::Vermilion, Dash::Dashed}});
    }
    return figure;
}

Table piecesTable(const Pieces& pieces, const Clock& clock)
{
    Table table{
        "pieces", Tr::tr("The controller in each piece"), {{Tr::tr("From (s)"), 0}, {Tr::tr("To (s)"), 0}}};
    for (const Tracked tracked : allOf<Tracked>())
        table.columns.push_back({labelOf(tracked), tracked == Tracked::Slowness ? 2 : 4});
    table.columns.push_back({Tr::tr("Explained (%)"), 1});
    if (clock.kind != Clock::Kind::Elapsed)
        table.columns.push_back({Tr::tr("Clock")});
    for (const Piece& piece : pieces.pieces) {
        Row row{{piece.span.fromS, piece.span.toS},
                {{"from", durationText(piece.span.fromS)}, {"to", durationText(piece.span.toS)}}};
        for (const Tracked tracked : allOf<Tracked>())
            row.cells.emplace_back(valueOf(piece, tracked).value_or(missing));
        row.cells.emplace_back(piece.fit ? 100 * piece.fit->explained : missing);
        if (clock.kind != Clock::Kind::Elapsed)
            row.cells.emplace_back(clock.text(std::round(piece.span.fromS)));
        table.rows.push_back(std::move(row));
    }
    table.note = Tr::tr("A blank is a value that the piece cannot tell.");
    return table;
}

} // namespace fcas::fit
