#include "core/studies/mileage/Stream.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Import.h"
#include "core/io/units/Magnitudes.h"
#include "core/studies/mileage/MileageSettings.h"

namespace fcas::mileage {

Report meterStream(QIODevice& input, const ImportOptions& options, const Settings& given, Job& job)
{
    const auto& settings = given.as<MileageSettings>();
    if (!settings.capacitiesMw || settings.capacitiesMw->size() != 1)
        throw UsageError(Tr::tr("A stream is one station, and needs its one capacity."), "capacity");
    for (const char* key : {"columns", "loads", "signal", "period"}) {
        if (!given.text(key).isEmpty())
            throw UsageError(Tr::tr("This needs a file. A stream is metered as one station over one period."),
                             key);
    }

    std::optional<Meter> meter;
    double longestStepS = 0;
    qint64 samples = 0;
    Report report;
    Reading reading{Tr::tr("standard input"), options, job};
    importStream(input, reading, [&](const Recording& part) {
        const Trace& power = part.power();
        const Trace& frequency = part.frequency();
        if (const auto fault =
                units::beyondCapacity(units::usualRangeMw(power), settings.capacitiesMw->front()))
            throw part.error(fault->text, fault->settingKey);
        // Each part after the first begins with the last sample of the one before.
        const std::size_t first = meter ? 1 : 0;
        if (!meter) {
            meter.emplace(settings.weights(part.stepS));
            longestStepS = power.longestStepS();
            report.source = describeSource(part) + '.';
        }
        for (std::size_t index = first; index < power.size(); ++index, ++samples) {
            if (index > 0 && power.timesS()[index] - power.timesS()[index - 1] > longestStepS)
                meter->breakRecord();
            meter->add(frequency.values()[index], power.values()[index]);
        }
        report.warnings = recordingWarnings(part, Uses::FrequencyAndPower);
    });

    const Totals totals = meter ? meter->totals() : Totals();
    const double mileage = totals.movement / settings.capacitiesMw->front();
    report.findings
        << Tr::tr(
               "Over %1 samples, mileage on delivered power is %2, net-mileage %3 and weighted net-mileage %4.")
               .arg(format::count(samples), format::significant(mileage, 6), format::power(totals.net),
                    format::power(totals.weightedNet));
    report.json = {{"mileage", mileage},
                   {"net_mileage_mw", totals.net},
                   {"weighted_net_mileage_mw", totals.weightedNet},
                   {"samples", samples}};
    return report;
}

} // namespace fcas::mileage
