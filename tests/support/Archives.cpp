#include "tests/support/Archives.h"

#include "core/base/Files.h"
#include "core/base/Utc.h"
#include "core/studies/Studies.h"

#include <QDateTime>
#include <QFileInfo>

namespace fcas::testing {

qint64 millisecondsAt(const QString& dateAndTime)
{
    return QDateTime::fromString(dateAndTime + 'Z', Qt::ISODate).toMSecsSinceEpoch();
}

Log logOf(const QString& start, double durationS, qint64 stepMs, const Curve& frequencyHz)
{
    const qint64 startMs = millisecondsAt(start);
    Log log;
    for (qint64 timeMs = 0; static_cast<double>(timeMs) < 1000 * durationS; timeMs += stepMs)
        log.push_back(
            {startMs + timeMs, std::round(1000 * frequencyHz(static_cast<double>(timeMs) / 1000)) / 1000});
    return log;
}

QByteArray csvOf(std::span<const Stamped> log, const QString& stampFormat)
{
    // Wording a date is slow, so it is done once for each minute.
    QByteArray text = "time,frequency\n";
    QByteArray minute;
    qint64 lastMinute = -1;
    for (const auto [timeMs, hz] : log) {
        if (std::exchange(lastMinute, timeMs / 60'000) != timeMs / 60'000)
            minute = QDateTime::fromMSecsSinceEpoch(timeMs, utc)
                         .toString(QString(stampFormat).replace("ss.zzz", "#"))
                         .toLatin1();
        text += QByteArray(minute).replace(
                    '#', QByteArray::number(100'000 + timeMs % 60'000).mid(1).insert(2, '.')) +
                ',' + (std::isnan(hz) ? QByteArray() : QByteArray::number(hz, 'f', 3)) + '\n';
    }
    return text;
}

QString folderOf(const std::vector<std::pair<QString, QByteArray>>& files)
{
    static int count = 0;
    const QString folder = scratchPath(QString("archive-%1").arg(++count));
    for (const auto& [name, bytes] : files) {
        makeFolder(QFileInfo(folder + '/' + name).path());
        QFile file(folder + '/' + name);
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
            throw writeFailure(name, file);
    }
    return folder;
}

Report runOnArchive(const QString& path, const SettingChanges& changes, int threads)
{
    const Study& study = *findStudy("frequency");
    Scenario scenario{&study, {.paths = {path}}, study.defaults};
    for (const SettingChange& change : changes) {
        Settings& settings = study.defaults.has(change.key) ? scenario.settings : scenario.source.import;
        settings = settings.with({change});
    }
    Job job(threads);
    return run(scenario, job);
}

double dipHz(double timeS, double startS, double depthHz, double fallS, double holdS)
{
    return -depthHz *
           std::clamp(std::min((timeS - startS) / fallS, 1 - (timeS - startS - holdS) / 10), 0.0, 1.0);
}

} // namespace fcas::testing
