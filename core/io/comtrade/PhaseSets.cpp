#include "core/io/comtrade/PhaseSets.h"

#include "core/signal/Phasors.h"

#include <QRegularExpression>

#include <numbers>
#include <set>

namespace fcas::comtrade {
namespace {

using Labels = std::vector<std::optional<Terminals>>;

/// "A", "VBN", "L1-L2" or "U12", where `letters` are the three that the phases go by.
std::optional<Terminals> terminalsOf(QString label, const QString& letters, const QRegularExpression& pattern)
{
    static const QRegularExpression marks(R"([^A-Z0-9])");
    const auto match = pattern.match(std::move(label).toUpper().remove(marks));
    if (!match.hasMatch() || match.captured(1) == match.captured(2))
        return std::nullopt;
    const auto phase = [&](int group) { return static_cast<int>(letters.indexOf(match.captured(group))); };
    return Terminals{phase(1), match.captured(2).isEmpty() ? std::nullopt : std::optional(phase(2))};
}

/// How many different phases were found, and then how many channels have one.
std::pair<std::size_t, std::ptrdiff_t> meritOf(const Labels& labels)
{
    std::set<int> phases;
    for (const std::optional<Terminals>& label : labels) {
        if (label)
            phases.insert(label->from);
    }
    return {phases.size(), std::ssize(labels) - std::ranges::count(labels, std::optional<Terminals>())};
}

/// In whichever lettering explains the most, since B and R mean different phases in different ones.
Labels readLabels(const QStringList& labels)
{
    Labels best(static_cast<std::size_t>(labels.size()));
    for (const QString letters : {"ABC", "RST", "RYB", "RWB", "123", "UVW"}) {
        const QRegularExpression pattern(QString("^[VUI]{0,1}?(?:PHASE|PH|L)?([%1])(?:L?([%1])|[NGE])?%2$")
                                             .arg(letters, letters == "123" ? "" : "\\d?"));
        Labels read;
        for (const QString& label : labels)
            read.push_back(terminalsOf(label, letters, pattern));
        if (meritOf(read) > meritOf(best))
            best = read;
    }
    return best;
}

/// Some recorders fill every phase field with the same thing.
bool tellsApart(Labels labels)
{
    std::erase(labels, std::nullopt);
    return !labels.empty() &&
           (labels.size() < 3 || std::ranges::count(labels, labels.front()) < std::ssize(labels));
}

std::vector<double> probeTimes(const Trace& trace, double nominalHz)
{
    constexpr std::size_t probes = 100;
    const double marginS = std::min(1 / nominalHz, trace.span().lengthS() / 2);
    return evenTimes(trace.span().fromS + marginS, (trace.span().lengthS() - 2 * marginS) / (probes - 1),
                     probes);
}

/// The first of each phase go together, then the second, and so on.
std::vector<PhaseSet> labelledSets(const PhaseSet& all, bool keepsToCircuits)
{
    std::vector<PhaseSet> sets;
    const auto slotOf = [](Terminals each) { return each.to ? 3 - each.from - *each.to : each.from; };
    for (const Waveform& waveform : all) {
        if (!waveform.terminals)
            continue;
        const auto hasRoom = [&](const PhaseSet& set) {
            return std::ranges::all_of(set, [&](const Waveform& other) {
                const Terminals theirs = other.terminals.value_or(Terminals());
                return theirs.to.has_value() == waveform.terminals->to.has_value() &&
                       slotOf(theirs) != slotOf(*waveform.terminals) &&
                       (!keepsToCircuits || other.wiring.circuit == waveform.wiring.circuit);
            });
        };
        const auto set = std::ranges::find_if(sets, hasRoom);
        (set != sets.end() ? *set : sets.emplace_back()).push_back(waveform);
    }
    std::erase_if(sets, [](const PhaseSet& set) { return set.size() < 2; });
    std::ranges::stable_partition(sets, [](const PhaseSet& set) { return set.size() == 3; });
    return sets;
}

} // namespace

bool Waveform::isLiveAt(double timeS, double nominalHz) const
{
    const double peak = std::abs(phasorAt(channel->trace, nominalHz, timeS));
    return peak > wiring.leastLivePeak && peak * peak > meanSquareAt(channel->trace, nominalHz, timeS);
}

bool Waveform::isEverLive(double nominalHz) const
{
    return std::ranges::any_of(probeTimes(channel->trace, nominalHz),
                               [&](double timeS) { return isLiveAt(timeS, nominalHz); });
}

PhaseSet waveformsIn(const Recording& recording, const Waveforms& waveforms, const QString& unit)
{
    static const QRegularExpression wordBreak(R"([\s_:.]+)");
    PhaseSet found;
    QStringList fields;
    QStringList lastWords;
    const auto isInUnit = [&](const Channel& channel) {
        return channel.unit == unit || channel.unit == 'k' + unit;
    };
    // Frequency needs no unit of voltage, so a simulator's voltages in per unit will do if there are no others.
    static const QRegularExpression ofVoltage(R"((^|[\s_:.])[VU]|volt)",
                                              QRegularExpression::CaseInsensitiveOption);
    const bool takesPerUnit = unit == "V" && std::ranges::none_of(recording.channels, isInUnit);
    for (const Channel& channel : recording.channels) {
        const bool isPerUnit =
            (channel.unit == "pu" || channel.unit.isEmpty()) && channel.name.contains(ofVoltage);
        if (!(takesPerUnit ? isPerUnit : isInUnit(channel)))
            continue;
        found.push_back({&channel, waveforms.wiring.value(channel.name),
                         waveforms.toPrimary.value(channel.name, 1) * (channel.unit == unit ? 1 : 1000)});
        fields << found.back().wiring.phase;
        lastWords << channel.name.section(wordBreak, -1);
    }
    const Labels stated = readLabels(fields);
    const Labels named = readLabels(lastWords);
    const bool isStated = tellsApart(stated);
    for (std::size_t index = 0; index < found.size(); ++index) {
        Waveform& waveform = found[index];
        waveform.terminals = isStated ? stated[index] : named[index];
        waveform.source = !waveform.terminals ? PhaseSource::Order
                          : isStated          ? PhaseSource::Stated
                                              : PhaseSource::Name;
        waveform.isContradicted =
            isStated && stated[index] && !stated[index]->to && named[index] && named[index]->to;
    }
    return found;
}

std::vector<PhaseSet> liveSets(const PhaseSet& all, double nominalHz)
{
    std::vector<PhaseSet> sets = labelledSets(all, true);
    if (sets.empty())
        sets = labelledSets(all, false);
    for (auto first = all.begin(); all.end() - first >= 3; ++first) {
        const PhaseSet neighbours(first, first + 3);
        if (std::ranges::none_of(neighbours, [](const Waveform& each) { return each.terminals.has_value(); }) &&
            rotationOf(neighbours, nominalHz) != 0)
            sets.push_back(neighbours);
    }
    std::erase_if(sets, [&](const PhaseSet& set) {
        return std::ranges::none_of(set, [&](const Waveform& each) { return each.isEverLive(nominalHz); });
    });
    return sets;
}

int rotationOf(const PhaseSet& set, double nominalHz)
{
    if (set.size() != 3)
        return 0;
    // A battery may carry no current until the event.
    const double timeS =
        std::ranges::max(probeTimes(set.front().channel->trace, nominalHz), {}, [&](double probeS) {
            double least = std::numeric_limits<double>::infinity();
            for (const Waveform& each : set)
                least =
                    std::min(least, std::fmax(0.0, std::abs(phasorAt(each.channel->trace, nominalHz, probeS))));
            return least;
        });
    for (const int rotation : {1, -1}) {
        std::complex<double> sequence;
        double sizes = 0;
        for (int place = 0; const Waveform& each : set) {
            const std::complex<double> phasor = phasorAt(each.channel->trace, nominalHz, timeS);
            const int phase = each.terminals.value_or(Terminals{place++}).from;
            sequence += phasor * std::polar(1.0, rotation * phase * 2 * std::numbers::pi / 3);
            sizes += std::abs(phasor);
        }
        if (std::abs(sequence) > 0.9 * sizes)
            return rotation;
    }
    return 0;
}

QString channelNames(const PhaseSet& set)
{
    QStringList names;
    for (const Waveform& waveform : set)
        names << waveform.channel->name;
    return names.join(", ");
}

} // namespace fcas::comtrade
