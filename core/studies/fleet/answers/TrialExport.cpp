#include "core/studies/fleet/answers/TrialExport.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/fleet/Simulator.h"
#include "core/study/Report.h"

#include <QLocale>

namespace fcas::fleet {

QByteArray trialsCsv(const FleetResult& result, const FleetSettings& settings)
{
    Job job;
    return trialsCsv(result, settings, job);
}

QByteArray trialsCsv(const FleetResult& result, const FleetSettings& settings, Job& job)
{
    constexpr qint64 mostRows = 10'000'000;
    if (const qint64 rows = std::ssize(result.cells) * settings.trials; rows > mostRows) {
        throw InputError(
            Tr::tr("Every trial would make %1 rows, and the limit is %2. Ask for fewer trials or cells.")
                .arg(format::count(rows), format::count(mostRows)),
            "trials");
    }
    const auto number = [](double value) {
        return std::isnan(value) ? QByteArray()
                                 : QByteArray::number(value, 'g', QLocale::FloatingPointShortest);
    };
    QByteArray csv = "interval_ms,sites,rule,window,aggregation,trial";
    for (const Measure measure : settings.measures())
        csv += ',' + keyOf(measure).toUtf8() + "_error_pct";
    csv += ",recording\n";
    const QByteArray ending = result.site.recording().synthetic ? ",synthetic\n" : ",supplied\n";

    const Simulator simulator(result, settings, job);
    const std::vector<Measure> measures = settings.measures();
    for (double done = 0; const CellIndex cell : result.indices()) {
        job.setProgress(done++ / static_cast<double>(result.cells.size()));
        const Method& method = result.methods[cell.method];
        const qint64 sites = result.sizes[cell.size];
        const QByteArray start = number(toMilliseconds(result.meters[cell.interval].intervalS)) + ',' +
                                 QStringList{QString::number(sites),
                                             keyOf(method.rule),
                                             keyOf(method.window()),
                                             method.aggregation ? keyOf(*method.aggregation) : QString(),
                                             {}}
                                     .join(',')
                                     .toUtf8();
        TrialErrors errors = simulator.runAll(cell, sites, static_cast<std::size_t>(settings.trials), job);
        for (std::size_t trial = 0; trial < errors.energy.size(); ++trial) {
            job.checkpoint();
            csv += start + QByteArray::number(static_cast<qint64>(trial) + 1);
            for (const Measure measure : measures)
                csv += ',' + number(100 * errors.of(measure)[trial]);
            csv += ending;
        }
    }
    return csv;
}

} // namespace fcas::fleet
