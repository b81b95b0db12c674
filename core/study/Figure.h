#pragma once

#include "core/io/Clock.h"
#include "core/settings/Settings.h"
#include "core/signal/Envelope.h"
#include "core/stats/Distribution.h"
#include "core/study/Opening.h"

#include <variant>

/// Figures as descriptions. A study says what to show; the widgets decide how it looks.
namespace fcas {

/// Roles in a colour-blind-safe palette. Each theme gives them its own values.
enum class Ink { Foreground, Grey, Blue, Orange, Green, Vermilion, Purple, Sky, Olive, Wine };
enum class Dash { Solid, Dashed, Dotted, DashDot, LongDash, DashDotDot, None };
enum class Symbol { None, Circle, Square, Triangle, Diamond, Cross, DownTriangle };

Names<Ink> namesOf(Ink);
Names<Dash> namesOf(Dash);

enum class Along { X, Y };

struct Style {
    Ink ink = Ink::Foreground;
    Dash dash = Dash::Solid;
    Symbol symbol = Symbol::None;
    /// For a pinned result, behind the present one.
    bool faint = false;
};

/// The style of the nth series of a figure. Neighbours differ in dash and symbol too, for greyscale.
Style seriesStyle(std::size_t index, bool withSymbol = false);
/// A sampling interval has the same style in every figure.
Style intervalStyle(double intervalS, bool withSymbol = false);

// A layer with an empty label stays out of the legend.

struct Line {
    QString label;
    Envelope data;
    Style style = {};
    /// Each value holds until the next.
    bool stepped = false;
};

struct Points {
    QString label;
    std::vector<double> x;
    std::vector<double> y;
    Style style = {Ink::Foreground, Dash::None, Symbol::Circle};
    /// None, or one for each point.
    std::vector<SettingChanges> onClick = {};
    std::vector<Opening> opens = {};
};

/// The region between two curves. Repeat an x to make an upright edge.
struct Area {
    QString label;
    Ink ink = Ink::Blue;
    bool hatched = false;
    std::vector<double> x = {};
    std::vector<double> lower = {};
    std::vector<double> upper = {};

    void add(double at, double from, double to);
};

struct Bars {
    QString label;
    std::vector<double> x;
    std::vector<double> heights;
    double width = 0.8;
    Ink ink = Ink::Blue;
    /// None, or one for each bar.
    std::vector<SettingChanges> onClick = {};
    /// With Along::Y they lie on their sides, which suits long names: `x` counts the y axis's categories from
    /// the top.
    Along along = Along::X;
    /// None, or one for each bar.
    std::vector<Opening> opens = {};
};

/// Quartiles, median and mean, with whiskers to the extremes.
struct Box {
    double x = 0;
    Interval whiskers;
    Interval quartiles;
    double median = 0;
    double mean = 0;
    QString description;
    SettingChanges onClick = {};
};

struct Boxes {
    QString label;
    std::vector<Box> boxes = {};
    double width = 0.6;
    Ink ink = Ink::Blue;
};

struct HeatCell {
    QString text;
    /// An index into the map's classes. A cell without one is left blank.
    std::optional<std::size_t> level = {};
    QString description = {};
    bool chosen = false;
    SettingChanges onClick = {};
    Opening opens = {};
};

/// A grid over the categories of both axes, with its first row at the top.
struct HeatMap {
    /// From the mildest to the worst.
    QStringList classes;
    std::vector<std::vector<HeatCell>> rows = {};
    /// The id of the figure that shows a cell's distribution, once the cell has been clicked.
    QString detailFigure = {};
};

/// Lets a time on the x axis be dragged to change a setting, which becomes the time less `originS`.
struct Drag {
    QString key;
    double snapS = 0.02;
    double originS = 0;
    Interval limitsS = {0, 1e9};
};

/// A shaded band. Dragging it changes its start; dragging its far edge changes its length.
struct Span {
    QString label;
    Along along = Along::X;
    Interval extent;
    Ink ink = Ink::Grey;
    std::optional<Drag> start = {};
    QString lengthKey = {};
    /// Drawn as a thin bar on this row, counted from the top, where shading would hide other spans.
    std::optional<int> barRow = {};
};

/// A line across the whole plot.
struct Marker {
    QString label;
    Along along = Along::X;
    double at = 0;
    Style style = {Ink::Foreground, Dash::Dashed};
    std::optional<Drag> drag = {};
};

using Layer = std::variant<Line, Points, Area, Bars, Boxes, HeatMap, Span, Marker>;

struct Stacked {
    QString label;
    Ink ink;
    /// All the layers of a stack have the same x.
    Trace heights;
};

/// Areas piled one on another, leaving out those that are zero throughout.
std::vector<Layer> stack(const std::vector<Stacked>& layers);

/// Makes an axis of seconds read as dates and clock times.
struct AxisClock {
    /// What it reads where the axis is zero.
    Clock clock;
    /// Zero is a recording's first sample, so the plain seconds mean something too.
    bool countsFromStart = true;
    /// The label gives way to the zone and the dates in view.
    bool wordsLabel = true;
    std::vector<ClockJump> jumps = {};
};

struct Axis {
    QString label;
    /// What is in view at first. By default, all the data and markers.
    std::optional<Interval> range = {};
    /// Names for the positions 0, 1, 2 and so on.
    QStringList categories = {};
    bool logarithmic = false;
    /// Figures on one page whose x axes are linked pan and zoom together.
    bool linked = false;
    std::optional<AxisClock> clock = {};
    /// Set for an axis of grid frequency, so that grids of 50 Hz and 60 Hz can be compared.
    std::optional<double> nominalHz = {};
};

/// The two parts of the title of a small multiple.
struct Multiple {
    QString run;
    QString subject;
};

enum class LegendPlace { Above, Below, Right, TopLeft, TopRight, BottomLeft, BottomRight, Nowhere };
Names<LegendPlace> namesOf(LegendPlace);

/// The user's note, with an arrow to a point of the data.
struct Callout {
    QString text;
    double x = 0;
    double y = 0;
    /// The middle of the words, in shares of the plot from its top left.
    double across = 0.5;
    double down = 0.25;

    bool operator==(const Callout&) const = default;
};

struct Figure {
    /// Stays the same from run to run, and names the exported file.
    QString id;
    QString title;
    Axis x;
    Axis y;
    std::vector<Layer> layers = {};
    /// What a reader needs to know to interpret it.
    QString note = {};
    /// For a click on anything that has no use for one itself.
    SettingChanges onClick = {};
    /// Set for one of several that stand together, where what they have in common is said once.
    std::optional<Multiple> multiple = {};
    /// Says what its own words mark as invented or unconfirmed. It joins the note if the user rewords it.
    QString mark = {};
    LegendPlace legend = LegendPlace::Above;
    std::vector<Callout> callouts = {};
    /// The user's, in place of the report's source.
    std::optional<QString> footer = {};
    /// For the same clicks as `onClick`.
    Opening opens = {};
};

} // namespace fcas
