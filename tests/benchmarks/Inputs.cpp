#include "tests/benchmarks/Inputs.h"

#include "core/base/Files.h"
#include "core/base/Utc.h"
#include "core/stats/Random.h"
#include "tests/support/Packing.h"

#include <QDataStream>
#include <QDateTime>

#include <cmath>
#include <numbers>
#include <random>

namespace fcas::benchmark {
namespace {

QByteArray noisy(double mean, double spread, int row)
{
    return QByteArray::number(
        mean + spread * normalDraw({static_cast<std::uint64_t>(mean)}, static_cast<std::uint64_t>(row)), 'f',
        3);
}

} // namespace

void writeText(const QString& path, int rows)
{
    QByteArrayList tails;
    for (int row = 0; row < 100'003; ++row)
        tails << ',' + noisy(50, 0.02, row) + ',' + noisy(30, 1, row) + '\n';
    QFile file(path);
    file.open(QIODevice::WriteOnly);
    file.write("time,frequency_hz,power_mw\n");
    const QDateTime start({2024, 3, 1}, {0, 0}, utc);
    for (int row = 0; row < rows;) {
        const QByteArray stamp = start.addSecs(row / 50).toString("yyyy-MM-dd HH:mm:ss.").toLatin1();
        QByteArray second;
        for (int ms = 1000; ms < 2000; ms += 20)
            second += stamp + QByteArray::number(ms).mid(1) + tails[row++ % tails.size()];
        file.write(second);
    }
}

void writeArchive(const QString& folder, const ArchiveShape& shape)
{
    makeFolder(folder);
    QByteArrayList clocks;
    for (int second = 0; second < 86'400; ++second)
        clocks << QTime(0, 0).addSecs(second).toString(" HH:mm:ss").toLatin1();
    QByteArrayList tails;
    for (int millihertz = 49'000; millihertz < 51'000; ++millihertz)
        tails << ',' + QByteArray::number(millihertz / 1000.0, 'f', 3) +
                     (shape.hasPower ? ',' + QByteArray::number(std::max(0, 49'850 - millihertz) / 35.0, 'f', 3)
                                     : "") +
                     '\n';
    std::minstd_rand random(1);
    double wanderHz = 0;
    QFile file;
    for (int day = 0; day < shape.days; ++day) {
        const QByteArray date = QDate(2023, 1, 1).addDays(day).toString(Qt::ISODate).toLatin1();
        if (day % shape.daysInFile == 0) {
            file.close();
            file.setFileName(folder + '/' + date + ".csv");
            file.open(QIODevice::WriteOnly);
            file.write(shape.hasPower ? "time,frequency,power_mw\n" : "time,frequency\n");
        }
        QByteArray text;
        for (int row = 0; row < 86'400 * shape.rowsEachSecond; ++row) {
            wanderHz +=
                (0.011 * (static_cast<double>(random() % 1001) / 500 - 1) * std::sqrt(shape.rowsEachSecond) -
                 0.02 * wanderHz) /
                shape.rowsEachSecond;
            const double afterS = std::fmod(static_cast<double>(row) / shape.rowsEachSecond, 28'800) - 9000;
            const double dipHz =
                afterS > 0 && afterS < 900 ? 0.45 * (1 - std::exp(-afterS / 3)) * std::exp(-afterS / 80) : 0;
            text.append(date).append(clocks[row / shape.rowsEachSecond]);
            if (shape.rowsEachSecond > 1)
                text.append('.').append(static_cast<char>('0' + row % 10));
            text += tails[std::lround(1000 * (1 + wanderHz - dipHz))];
        }
        file.write(text);
    }
}

void writeGzip(const QString& path, int rows)
{
    writeText(path, rows);
    const QByteArray text = openFile(path)->readAll();
    writeFile(path, testing::gzipOf(text));
}

void writeWorkbook(const QString& path, int rows)
{
    QByteArray sheet =
        R"(<worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c>)"
        R"(<c r="C1" t="inlineStr"><is><t>power_mw</t></is></c></row>)";
    for (int row = 0; row < rows; ++row) {
        const QByteArray number = QByteArray::number(row + 2);
        sheet += "<row r=\"" + number + R"(" spans="1:3"><c r="A)" + number + R"(" s="1"><v>)" +
                 QByteArray::number(45352 + 0.02 * row / 86400, 'g', 17) + "</v></c><c r=\"B" + number +
                 "\"><v>" + noisy(50, 0.02, row) + "</v></c><c r=\"C" + number + "\"><v>" + noisy(30, 1, row) +
                 "</v></c></row>";
    }
    writeFile(path, testing::workbookAround(sheet + "</sheetData></worksheet>"));
}

void writeComtrade(const QString& path, int rows)
{
    QByteArray text = "--- file type: CFG ---\nStation,Relay,2013\n6,6A,0D\n";
    for (int channel = 0; channel < 6; ++channel)
        text += QByteArray::number(channel + 1) + (channel < 3 ? ",V" : ",I") + "abc"[channel % 3] +
                (channel < 3 ? ",,,V," : ",,,A,") + "0.3,0,0,-32767,32767,1,1,P\n";
    text += "50\n1\n1000," + QByteArray::number(rows) + '\n' +
            QByteArray("01/03/2024,00:00:00.000000\n").repeated(2) +
            "BINARY\n1000\n--- file type: DAT BINARY: 0 ---\n";
    QDataStream data(&text, QIODevice::Append);
    data.setByteOrder(QDataStream::LittleEndian);
    for (int row = 0; row < rows; ++row) {
        data << row + 1 << row;
        for (int channel = 0; channel < 6; ++channel)
            data << static_cast<qint16>(30'000 *
                                        std::cos(2 * std::numbers::pi * (0.04999 * row - channel / 3.0)));
    }
    writeFile(path, text);
}

void writeNem12(const QString& path, int meters)
{
    QByteArray readings;
    for (int interval = 0; interval < 288; ++interval)
        readings += ',' + noisy(30, 1, interval);
    QByteArray text = "100,NEM12,202404010000,MDP,RETAILER\n";
    for (int meter = 0; meter < meters; ++meter) {
        text += "200,TEST" + QByteArray::number(100'000 + meter) + ",E1,E1,E1,N1,M1,kWh,5,\n";
        for (int day = 1; day <= 31; ++day)
            text += "300," + QByteArray::number(20'240'300 + day) + readings + ",A,,,20240401000000,\n";
    }
    writeFile(path, text + "900\n");
}

void writeMonth(const QString& path, const QByteArray& table, const QByteArray& columns, int owners)
{
    constexpr int intervals = 31 * 288;
    QFile file(path);
    file.open(QIODevice::WriteOnly);
    file.write("I,DISPATCH," + table + ",1,SETTLEMENTDATE," + columns + '\n');
    for (int interval = 1; interval <= intervals; ++interval) {
        const QByteArray start = "D,DISPATCH," + table + ",1,\"" +
                                 QDateTime({2024, 1, 1}, {0, 0}, utc)
                                     .addSecs(qint64{300} * interval)
                                     .toString("yyyy/MM/dd HH:mm:ss")
                                     .toLatin1() +
                                 "\",ID";
        QByteArray rows;
        for (int owner = 0; owner < owners; ++owner)
            rows += start + QByteArray::number(1000 + owner) + ',' +
                    QByteArray::number(100 * uniformDraw({static_cast<std::uint64_t>(interval)},
                                                         static_cast<std::uint64_t>(owner)),
                                       'f', 3) +
                    '\n';
        file.write(rows);
    }
    file.write("C,\"END OF REPORT\"," + QByteArray::number(intervals * owners + 2) + '\n');
}

void writeShuffled(const QString& path, int rows)
{
    writeText(path, rows);
    QByteArrayList lines = openFile(path)->readAll().split('\n');
    std::shuffle(lines.begin() + 1, lines.end() - 1, std::mt19937(1));
    writeFile(path, lines.join('\n'));
}

TablePtr siteTable(int sites)
{
    Table table{"sites", "Sites", {{"Site"}, {"Verdict"}}};
    table.columns.resize(10, {"Delivered (MW)"});
    std::mt19937 random(1);
    for (int site = 0; site < sites; ++site) {
        Row row{{QString("Site %1").arg(random() % 1'000'000), QString("Passes")}};
        while (row.cells.size() < table.columns.size())
            row.cells.emplace_back(std::uniform_real_distribution(0.0, 5.0)(random));
        table.rows.push_back(std::move(row));
    }
    return panel(std::move(table));
}

} // namespace fcas::benchmark
