#include "core/io/Import.h"

#include "core/base/Files.h"
#include "core/base/Format.h"
#include "core/io/Archive.h"
#include "core/studies/Studies.h"
#include "tests/benchmarks/Benchmark.h"
#include "tests/benchmarks/Inputs.h"
#include "widgets/plot/FigureView.h"
#include "widgets/report/SectionView.h"

#include <QCoreApplication>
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
        QCoreApplication::processEvents();
    };
    press(Qt::Key_Plus);
    constexpr int frames = 60;
    return frames / bestOf(3, [&] {
               for (int frame = 0; frame < frames; ++frame)
                   press(frame % 2 == 0 ? Qt::Key_Left : Qt::Key_Right);
           });
}

double readingS(const QString& path)
{
    return bestOf(5, [&] {
        Job job;
        importRecording(path, {}, job);
    });
}

void compareDay(const QString& path)
{
    heading("Import: a day at 20 ms (4.32 million rows, 164 MB)");
    const double ownS = readingS(path);
    const Usage whole = measureFcas({"inspect", path, "--json"}, 5);
    note("Workbench, reading and checking every row", format::duration(ownS));
    note("The whole of \"fcas inspect\", from launch to exit", format::duration(whole.seconds));
    atMost("Its peak memory", whole.peakMegabytes, 200, " MB");
    if (const QJsonObject duck = runBaseline("duckdb_baseline.cjs", {path}); !duck.isEmpty()) {
        const double tableS = duck["seconds"].toDouble();
        note("DuckDB " + duck["version"].toString() + ", reading it into a table", format::duration(tableS));
        note("DuckDB, keeping only each column's extremes",
             format::duration(duck["summary_seconds"].toDouble()));
        atLeast("Reading against DuckDB's into a table", tableS / ownS, 2, "x");
        atLeast("The same against the aim", tableS / ownS, 4, "x");
        atLeast("The whole command against DuckDB's reading", tableS / whole.seconds, 2, "x");
    }
    if (const QJsonObject pandas = runBaseline("pandas_baseline.py", {path, "time"}); !pandas.isEmpty())
        note("pandas.read_csv with parse_dates", format::duration(pandas["seconds"].toDouble()));
    atLeast("Panning two linked plots over 70% of the day", framesPerSecond(path), 60, " frames/s");
}

void compareWorkbook(const QString& path)
{
    heading("Import: a workbook of 300,000 rows");
    const double unzippingS = bestOf(5, [&] {
        Job job;
        const Reading reading{path, {}, job};
        const std::unique_ptr<QFile> file = openFile(path);
        Archive(*file, reading).forEachFile([&](const QString&, QIODevice& part, qint64) {
            readInBlocks(part, path, [](const QByteArray&) {});
        });
    });
    const double wholeS = measureFcas({"inspect", path, "--json"}, 5).seconds;
    note("The whole of \"fcas inspect\"", format::duration(wholeS));
    note("Unzipping it with libzip, keeping nothing", format::duration(unzippingS));
    atMost("As a multiple of unzipping", wholeS / unzippingS, 4, "x");
}

} // namespace

void import()
{
    const QTemporaryDir folder;
    writeText(folder.filePath("day.csv"), rowsInADay);
    compareDay(folder.filePath("day.csv"));
    writeWorkbook(folder.filePath("book.xlsx"), 300'000);
    compareWorkbook(folder.filePath("book.xlsx"));
}

} // namespace fcas::benchmark
