#include "core/studies/settle/reading/Energies.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Headings.h"
#include "core/io/text/Quantities.h"

#include <cmath>

namespace fcas::settle {
namespace {

std::vector<double> meanMwOf(const Channel& channel, double intervalS)
{
    const double factor = text::conversion(channel.unit, "MWh").value_or(0) * 3600 / intervalS;
    std::vector<double> mw(channel.trace.values().begin(), channel.trace.values().end());
    for (double& each : mw)
        each *= factor;
    return mw;
}

void addTo(std::vector<double>& total, const std::vector<double>& part, double sign)
{
    total.resize(part.size());
    for (std::size_t row = 0; row < part.size(); ++row)
        total[row] += sign * part[row];
}

/// Two streams that measure the same energy. The second counts only where the first has none.
void fillFrom(std::vector<double>& preferred, const std::vector<double>& other)
{
    preferred.resize(other.size());
    for (std::size_t row = 0; row < other.size(); ++row) {
        if (preferred[row] == 0 || (std::isnan(preferred[row]) && other[row] != 0))
            preferred[row] = other[row];
    }
}

/// A suffix is a letter and the number of a meter. B and E are that meter's own energies, A and D the averages
/// of it and its check meter, and N the net of a whole point.
std::vector<double> netOfPoint(const std::map<QString, std::vector<double>>& streams)
{
    std::vector<double> net;
    for (const auto& [letters, sign] : {std::pair{QStringView(u"BA"), 1.0}, {u"ED", -1.0}}) {
        std::map<QString, std::vector<double>> meters;
        for (const QChar letter : letters) {
            for (const auto& [suffix, mw] : streams) {
                if (!suffix.startsWith(letter))
                    continue;
                const auto [entry, isFirst] = meters.try_emplace(suffix.mid(1), mw);
                if (!isFirst)
                    fillFrom(entry->second, mw);
            }
        }
        for (const auto& [number, mw] : meters)
            addTo(net, mw, sign);
    }
    std::vector<double> stated;
    for (const auto& [suffix, mw] : streams) {
        if (suffix.startsWith('N'))
            addTo(stated, mw, -1);
    }
    if (!stated.empty())
        fillFrom(net, stated);
    return net;
}

MeanPowers meansOfMeterFile(const std::vector<const Channel*>& energies, double intervalS, Reading& reading)
{
    std::map<QString, std::map<QString, std::vector<double>>> points;
    QStringList leftOut;
    bool hasNet = false;
    for (const Channel* channel : energies) {
        const QString suffix = channel->name.section(' ', -1).toUpper();
        hasNet = hasNet || suffix.startsWith('N');
        if (!suffix.isEmpty() && QString("ABDEN").contains(suffix.front()))
            points[channel->name.section(' ', 0, -2)][suffix] = meanMwOf(*channel, intervalS);
        else
            leftOut << channel->name;
    }
    MeanPowers means{.isSigned = true};
    for (const auto& [point, streams] : points)
        means.mw[point] = netOfPoint(streams);
    reading.warn(
        Tr::tr("Suffixes B and A, which AEMO calls import into the market, were taken as energy sent to "
               "the grid, and E and D as energy drawn from it."));
    if (hasNet)
        reading.warn(
            Tr::tr("Suffix N was taken as the net energy drawn from the grid, and used only where there "
                   "is no other."));
    if (!leftOut.isEmpty())
        reading.warn(Tr::tr("Check meters and other streams were left out: %1.").arg(format::list(leftOut, 4)));
    return means;
}

/// A register that only ever counts up is no list of interval energies.
void refuseRunningTotal(const Channel& channel, const Reading& reading)
{
    const auto energies = channel.trace.values();
    if (energies.size() >= 24 && energies.front() > 0 && std::ranges::is_sorted(energies) &&
        std::ranges::adjacent_find(energies) == energies.end())
        throw reading.error(Tr::tr("the energies of %1 only ever rise, like a running total. The energy of "
                                   "each interval is needed.")
                                .arg(format::quoted(headings::withoutUnit(channel.name))));
}

} // namespace

MeanPowers meansOfEnergies(const Recording& recording, double intervalS, ImportMeaning importMeaning,
                           Reading& reading)
{
    std::vector<const Channel*> energies;
    for (const Channel& channel : recording.channels) {
        if (text::conversion(channel.unit, "MWh") && !headings::suggestsPrice(channel.name))
            energies.push_back(&channel);
    }
    if (energies.empty())
        return {};
    if (recording.format == "nem12")
        return meansOfMeterFile(energies, intervalS, reading);

    const auto isNamed = [](const Channel* channel, const char* word) {
        return channel->name.contains(word, Qt::CaseInsensitive);
    };
    const auto imports =
        std::ranges::count_if(energies, [&](const Channel* each) { return isNamed(each, "import"); });
    const auto exports =
        std::ranges::count_if(energies, [&](const Channel* each) { return isNamed(each, "export"); });
    MeanPowers means{.isSigned = imports <= 1 && exports <= 1 && imports + exports == std::ssize(energies)};
    const bool isImportDrawn = importMeaning == ImportMeaning::Drawn;
    for (const Channel* channel : energies) {
        refuseRunningTotal(*channel, reading);
        const bool isDrawn = means.isSigned && isNamed(channel, "import") == isImportDrawn;
        // Settings refer to the name, so it is the same in every language.
        const QString owner = !means.isSigned ? headings::withoutUnit(channel->name)
                              : isImportDrawn ? "Export less import"
                                              : "Import less export";
        addTo(means.mw[owner], meanMwOf(*channel, intervalS), isDrawn ? -1 : 1);
    }
    if (means.isSigned && isImportDrawn)
        reading.warn(
            Tr::tr("Import was taken as energy drawn from the grid, and export as energy sent to it. AEMO "
                   "uses these words the other way round."),
            "import-means");
    return means;
}

} // namespace fcas::settle
