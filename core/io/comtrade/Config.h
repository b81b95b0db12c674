#pragma once

#include "core/io/Reading.h"

/// COMTRADE (IEEE C37.111), in its revisions of 1991, 1999 and 2013.
namespace fcas::comtrade {

enum class DataForm { Ascii, Binary, Binary32, Float32 };

struct AnalogueChannel {
    QString name;
    QString unit;
    double gain = 1;
    double offset = 0;
    double largestRaw = 0;
    /// The transformer ratio, if the channel is in secondary values.
    double toPrimary = 1;
    double leastRaw = 0;
    QString phase = {};
    QString circuit = {};
    double skewS = 0;
};

struct Segment {
    double rateHz = 0;
    std::size_t lastSample = 0;
};

struct Config {
    int revision = 1991;
    std::vector<AnalogueChannel> channels;
    std::size_t digitalChannels = 0;
    double lineHz = 0;
    /// A rate of zero means that the time stamps govern.
    std::vector<Segment> segments;
    Clock start;
    DataForm form = DataForm::Ascii;
    double secondsPerStamp = 1e-6;
    /// About the clock.
    std::vector<Message> warnings = {};
};

/// `firstLine` is the number in its file of the first of `lines`.
Config parseConfig(const std::vector<std::string>& lines, qint64 firstLine, const Reading& reading);

} // namespace fcas::comtrade
