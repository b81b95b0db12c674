#include "core/studies/frequency/ExampleArchive.h"

#include "core/base/Tr.h"
#include "core/stats/Random.h"
#include "core/studies/frequency/EventLibrary.h"
#include "core/timeline/Joining.h"

#include <cmath>
#include <numbers>

namespace fcas::frequency {
namespace {

constexpr int exampleDays = 61;
constexpr int mandateDay = 30;
constexpr int rowsInDay = 86'400;

struct Contingency {
    /// From the start of the archive.
    double day;
    /// Positive for a loss of load.
    double deviationHz;
    double recoveryS;
    EventCategory category = EventCategory::Generation;

    double startS() const { return std::round(day * rowsInDay); }
    double sizeMw() const { return 10 * std::round(150 * std::abs(deviationHz)); }

    /// Inertia sets the first slope, governors arrest it, and slower plant brings frequency back.
    double at(double timeS) const
    {
        const double afterS = timeS - startS();
        return afterS <= 0
                   ? 0
                   : 1.28 * deviationHz * (1 - std::exp(-afterS / 3)) * (0.6 + 0.4 * std::exp(-afterS / 12)) *
                         std::exp(-std::pow(afterS / recoveryS, 2));
    }
};

constexpr std::array<Contingency, 10> contingencies{{{2.61, -0.33, 170},
                                                     {8.29, -0.41, 230},
                                                     {13.74, 0.30, 120, EventCategory::Load},
                                                     {19.55, -0.86, 330, EventCategory::Separation},
                                                     {26.08, -0.29, 140},
                                                     {33.77, -0.36, 110},
                                                     {40.32, 0.26, 80, EventCategory::Load},
                                                     {46.66, -0.58, 150, EventCategory::Network},
                                                     {51.43, -0.25, 90},
                                                     {58.79, -0.43, 160}}};
/// What a high-speed recorder keeps of each.
constexpr TimeSpan recordedS{-90, 720};

int firstDay()
{
    return dayNumber(2021, 9, 1).value_or(0);
}

/// The wandering of frequency between events. It is widest at the morning and evening peaks.
Trace wandering()
{
    constexpr double stepS = 16;
    const std::vector<double> timesS =
        evenTimes(0, stepS, static_cast<std::size_t>(exampleDays * rowsInDay / stepS) + 1);
    double level = 0;
    return Trace(timesS, timesS).mapped([&](double timeS, double) {
        level = 0.9 * level + 0.436 * normalDraw({31}, static_cast<std::uint64_t>(timeS / stepS));
        const double days = timeS / rowsInDay;
        const double peak = std::cos(4 * std::numbers::pi * (days - 0.29));
        const double reachHz = days < mandateDay ? 0.158 : 0.07;
        return reachHz * std::tanh((0.42 + 0.1 * peak) * level - 0.06 * peak);
    });
}

/// A contingency's own record is drawn with less wandering, so that its depth is much as intended.
double frequencyAt(double timeS, double wanderHz, const Contingency* near)
{
    if (near == nullptr || timeS < near->startS() + recordedS.fromS || timeS > near->startS() + recordedS.toS)
        return 50 + wanderHz;
    const double share = (timeS - near->startS() - recordedS.fromS) / recordedS.lengthS();
    return 50 + near->at(timeS) + wanderHz * (1 - 0.85 * std::min({1.0, 12 * share, 3 * (1 - share)}));
}

timeline::FileCopy copyOf(const QString& name, const Trace& frequencyHz, const Trace& powerMw, double startS)
{
    Recording recording = syntheticRecording(name, frequencyHz, powerMw);
    recording.clock = {Clock::Kind::Local, firstDay() * double{rowsInDay} + startS, marketOffsetS};
    return timeline::copyRecording(recording);
}

timeline::FileCopy dailyFile(int day, const Trace& wanderHz)
{
    const auto found = std::ranges::find(contingencies, day,
                                         [](const Contingency& each) { return static_cast<int>(each.day); });
    const Contingency* near = found != contingencies.end() ? &*found : nullptr;
    const std::span knots =
        wanderHz.values().subspan(static_cast<std::size_t>(day) * (wanderHz.size() - 1) / exampleDays);
    const std::size_t rowsEach = std::size_t{exampleDays} * rowsInDay / (wanderHz.size() - 1);
    const double startS = day * double{rowsInDay};
    std::vector<double> frequencyHz(rowsInDay);
    for (std::size_t row = 0; row < frequencyHz.size(); ++row) {
        const double from = knots[row / rowsEach];
        const double share = static_cast<double>(row % rowsEach) / static_cast<double>(rowsEach);
        frequencyHz[row] = frequencyAt(startS + static_cast<double>(row),
                                       from + share * (knots[row / rowsEach + 1] - from), near);
    }
    return copyOf(dayText(firstDay() + day, {.clock = {Clock::Kind::Local}}),
                  Trace(evenTimes(0, 1, rowsInDay), std::move(frequencyHz)), {}, startS);
}

/// At 50 ms, with the output of a 10 MW battery that follows a droop.
timeline::FileCopy highSpeedFile(const Contingency& event, const Trace& wanderHz)
{
    constexpr double stepS = 0.05;
    const double startS = event.startS() + recordedS.fromS;
    const std::vector<double> timesS =
        evenTimes(0, stepS, static_cast<std::size_t>(recordedS.lengthS() / stepS) + 1);
    const Trace frequencyHz = Trace(timesS, timesS).mapped([&](double timeS, double) {
        return frequencyAt(startS + timeS, wanderHz.at(startS + timeS), &event);
    });
    double outputMw = 0;
    const Trace powerMw = frequencyHz.mapped([&](double, double hz) {
        const double wantedMw =
            std::copysign(10 * std::clamp((std::abs(hz - 50) - 0.15) / 0.35, 0.0, 1.0), 50 - hz);
        outputMw += 0.2 * (wantedMw - outputMw);
        return std::round(1000 * outputMw) / 1000;
    });
    return copyOf(Tr::tr("High-speed record %1").arg(&event - contingencies.data() + 1), frequencyHz, powerMw,
                  startS);
}

TimelinePtr makeArchive()
{
    const Job job;
    const Trace wanderHz = wandering();
    std::vector<timeline::FileCopy> files(exampleDays);
    job.forEach(files.size(),
                [&](std::size_t day) { files[day] = dailyFile(static_cast<int>(day), wanderHz); });
    for (const Contingency& event : contingencies)
        files.push_back(highSpeedFile(event, wanderHz));
    return timeline::join(std::move(files), Tr::tr("Two invented months"), {}, job);
}

TimelinePtr exampleArchive()
{
    static const TimelinePtr archive = makeArchive();
    return archive;
}

QString exampleLibrary()
{
    const timeline::Facts facts{.clock = {Clock::Kind::Local, firstDay() * double{rowsInDay}}};
    EventLibrary library;
    for (const Contingency& event : contingencies) {
        // These are saved with the study, like names that a user types, so they do not follow the language.
        const QString name = event.category == EventCategory::Separation ? "Interconnector trip, %1 MW"
                             : event.category == EventCategory::Network  ? "Line fault, %1 MW"
                             : event.category == EventCategory::Load     ? "Smelter trip, %1 MW"
                                                                         : "Generator trip, %1 MW";
        library.push_back({WrittenTime::parse(facts.timeText(event.startS() + 8)), name.arg(event.sizeMw()),
                           event.category, event.sizeMw()});
    }
    return toToml(library);
}

} // namespace

std::vector<Example> examples()
{
    const SettingChange library{"library", exampleLibrary()};
    return {{.key = "two-months",
             .title = Tr::tr("Two invented months"),
             .presets = {library},
             .makeArchive = exampleArchive},
            {.key = "mandate",
             .title = Tr::tr("Before and after an invented mandate"),
             .presets = {library, {"split-at", "2021-10-01"}},
             .makeArchive = exampleArchive}};
}

} // namespace fcas::frequency
