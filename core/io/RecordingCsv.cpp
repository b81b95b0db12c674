#include "core/io/RecordingCsv.h"

#include "core/base/Format.h"

#include <QLocale>

namespace fcas {

QByteArray toCsv(const Recording& recording)
{
    // Not translated, so that the file is the same in every language.
    QByteArray text = recording.synthetic ? "# Synthetic data made by FCAS Workbench; not a measurement\n" : "";
    text += recording.powerMw ? "time_s,frequency_hz,power_mw\n" : "time_s,frequency_hz\n";
    const auto exactly = [](double value) {
        return ',' + QByteArray::number(value, 'g', QLocale::FloatingPointShortest);
    };
    const Trace& frequency = recording.frequency();
    for (std::size_t row = 0; row < frequency.size(); ++row) {
        const double timeS = frequency.timesS()[row];
        text += format::trimmed(timeS).toLatin1() + exactly(frequency.values()[row]);
        text += (recording.powerMw ? exactly(recording.power().at(timeS)) : QByteArray()) + '\n';
    }
    return text;
}

} // namespace fcas
