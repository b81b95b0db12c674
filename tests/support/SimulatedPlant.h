#pragma once

#include <functional>
#include <limits>
#include <random>
#include <vector>

/// Plants, events and meters whose truth is known. Nothing here uses the code of the studies, and the plants
/// can do things that the studies have no model of.
namespace fcas::bench {

inline constexpr double never = std::numeric_limits<double>::infinity();

/// Draws that are the same with every standard library.
class Dice {
public:
    explicit Dice(unsigned seed) : m_engine(seed) {}

    double between(double least, double most);
    double normal();
    bool chance(double share) { return between(0, 1) < share; }

private:
    std::mt19937 m_engine;
};

using Signal = std::function<double(double timeS)>;

/// Every event begins at about this time, and the record lasts long enough for the fast service.
inline constexpr double eventS = 30;
inline constexpr double recordS = 110;

enum class EventKind { Brief, Long, Shallow, Double, Recovering, TestRamp };
inline constexpr int eventKinds = 6;
/// The true frequency in hertz. It falls if `sign` is 1 and rises if it is -1.
Signal inventEvent(EventKind kind, double sign, Dice& dice);

/// Its parts act in the order in which they are listed.
struct Plant {
    double sizeMw = 10;
    double restingMw = 0;

    /// It looks at frequency only this often.
    double scanS = 0;
    double delayS = 0;
    double deadbandHz = 0.15;
    double fullResponseHz = 0.5;
    /// With a trigger it switches to its full size, and stays there until frequency is within `releaseHz`.
    double triggerHz = never;
    double releaseHz = 0.1;
    double raiseShare = 1;
    double lowerShare = 1;
    double headroomMw = never;
    /// From this time the response fades to nothing.
    double stopS = never;
    double fadeS = 0;
    double lagS = 0;
    double secondLagS = 0;
    /// The time that the water of a hydro unit takes to speed up, in which power goes the wrong way.
    double waterS = 0;
    double rampMwPerS = never;
    double inertiaMws = 0;
    /// A passing cloud takes power away smoothly, and gives it back.
    double cloudS = never;
    double cloudLengthS = 1;
    double cloudMw = 0;
    double tripS = never;
};

/// The true power in MW.
Signal simulate(const Plant& plant, const Signal& frequencyHz);

struct Meter {
    double stepS = 0.05;
    /// The most by which a reading is taken before or after its time stamp.
    double jitterS = 0;
    double frequencyNoiseHz = 0;
    double frequencyResolutionHz = 0;
    double powerNoiseMw = 0;
    /// Noise that takes some seconds to change.
    double wanderMw = 0;
    double powerResolutionMw = 0;
    /// Each reading of power is stamped this much too early.
    double clockEarlyS = 0;
};

/// From perfect to about as poor as the rules allow.
Meter inventMeter(double sizeMw, Dice& dice);

struct Log {
    std::vector<double> timesS;
    std::vector<double> frequencyHz;
    std::vector<double> powerMw;
};

Log record(const Signal& frequencyHz, const Signal& powerMw, const Meter& meter, Dice& dice);

/// When frequency leaves the normal band.
double disturbanceOf(const Signal& frequencyHz);

/// The least that a plant gave, as a share of what was required, in the windows of version 6's fast service. It
/// is worked out from the true signals. `registered` is a prompt plant that delivers just the enabled amount on
/// the standard ramp.
double worstShare(const Plant& plant, const Plant& registered, double enabledMw, const Signal& frequencyHz);

} // namespace fcas::bench
