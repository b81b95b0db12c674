#include "core/base/Format.h"
#include "core/io/Import.h"
#include "core/stats/Random.h"
#include "core/studies/Studies.h"
#include "tests/benchmarks/Benchmark.h"
#include "widgets/plot/FigureView.h"
#include "widgets/report/SectionView.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QFile>
#include <QKeyEvent>
#include <QTemporaryDir>

namespace fcas::benchmark {
namespace {

double framesPerSecond(const QString& path)
{
    Job job;
    const Study& viewer = *findStudy("inspect");
    const Report report = viewer.analyse({{std::make_shared<const Recording>(importRecording(path, {}, job))}},
                                         viewer.defaults, job)(viewer.defaults);
    SectionView view;
    view.resize(1400, 850);
    view.setSection(report.sections.front(), {}, false);
    view.show();
    const auto press = [&](Qt::Key key) {
        QKeyEvent event(QEvent::KeyPress, key, {});
        QCoreApplication::sendEvent(view.figures().front(), &event);
        // Once to replot, and once to put that on the screen.
        QCoreApplication::processEvents();
        QCoreApplication::processEvents();
    };
    press(Qt::Key_Plus);
    constexpr int frames = 60;
    return frames / bestOf(1, [&] {
               for (int frame = 0; frame < frames; ++frame)
                   press(frame % 2 == 0 ? Qt::Key_Left : Qt::Key_Right);
           });
}

} // namespace

/// Noisy frequency and power at 20 ms, with date-time stamps: 38 bytes a row.
void writeDays(const QString& path, int days)
{
    std::vector<QByteArray> tails;
    for (std::uint64_t index = 0; index < 100'003; ++index) {
        tails.push_back(',' + QByteArray::number(50 + 0.02 * normalDraw({1}, index), 'f', 3) + ',' +
                        QByteArray::number(30 + normalDraw({2}, index), 'f', 3) + '\n');
    }
    QFile file(path);
    file.open(QIODevice::WriteOnly);
    file.write("time,frequency_hz,power_mw\n");
    const QDateTime start({2024, 3, 1}, {0, 0}, Qt::UTC);
    for (std::size_t row = 0, second = 0; second < 86400U * static_cast<unsigned>(days); ++second) {
        const QByteArray stamp =
            start.addSecs(static_cast<qint64>(second)).toString("yyyy-MM-dd HH:mm:ss.").toLatin1();
        QByteArray rows;
        for (int ms = 1000; ms < 2000; ms += 20)
            rows += stamp + QByteArray::number(ms).mid(1) + tails[row++ % tails.size()];
        file.write(rows);
    }
}

void import()
{
    heading("Import: a day at 20 ms (4.32 million rows, 164 MB), as the whole of \"fcas inspect\"");
    const QTemporaryDir folder;
    const QString path = folder.filePath("day.csv");
    writeDays(path, 1);
    const Usage day = measureFcas({"inspect", path, "--json"}, 3);
    note("Workbench", format::duration(day.seconds));
    if (const QJsonObject pandas = runBaseline("pandas_baseline.py", {path, "time"}); !pandas.isEmpty()) {
        note("pandas.read_csv with parse_dates", format::duration(pandas["seconds"].toDouble()));
        atLeast("Speed against pandas", pandas["seconds"].toDouble() / day.seconds, 4, "x");
    }
    atMost("Peak memory", day.peakMegabytes, 400, " MB");
    atLeast("Panning two linked plots over 70% of the day", framesPerSecond(path), 30, " frames/s");
    writeDays(path, 10);
    const Usage tenDays = measureFcas({"inspect", path, "--json"}, 2);
    atMost("Ten days, as a multiple of one", tenDays.seconds / day.seconds, 12, "x");
    note("Ten days, peak memory", format::significant(tenDays.peakMegabytes, 3) + " MB");
}

} // namespace fcas::benchmark
