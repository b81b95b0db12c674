#include "tests/support/SampleFiles.h"

#include "tests/support/Testing.h"

#include <QDataStream>

#include <numbers>

namespace fcas::testing {

QByteArray ComtradeFiles::combined() const
{
    return "--- file type: CFG ---\r\n" + config +
           "--- file type: HDR ---\r\nnotes\r\n--- file type: DAT BINARY: 0 ---\r\n" + data;
}

ComtradeFiles waveformRecord(const QByteArray& form, int revision, int samples, double startHz)
{
    const bool isOld = revision == 1991;
    const std::array<double, 2> gains{isOld ? 0.5 : 0.005, isOld ? 0.05 : 0.00025};
    ComtradeFiles files{"Station,Relay" + (isOld ? "" : ',' + QByteArray::number(revision)) + "\r\n7,6A,1D\r\n",
                        {}};
    for (int channel = 0; channel < 6; ++channel) {
        const bool isVoltage = channel < 3;
        files.config += QByteArray::number(channel + 1) + (isVoltage ? ",V" : ",I") + "abc"[channel % 3] +
                        ",,," + (isVoltage ? "V," : "A,") + QByteArray::number(gains.at(isVoltage ? 0 : 1)) +
                        ",0,0,-32767,32767" +
                        (isOld       ? ""
                         : isVoltage ? ",11000,110,S"
                                     : ",1000,5,S") +
                        "\r\n";
    }
    files.config += "1,Trip,0\r\n" + QByteArray::number(std::round(startHz / 10) * 10) + "\r\n1\r\n1000," +
                    QByteArray::number(samples) + "\r\n";
    files.config +=
        QByteArray(isOld ? "02/03/24,10:00:00.000000\r\n" : "03/02/2024,10:00:00.000000\r\n").repeated(2) +
        form + (isOld ? "\r\n" : "\r\n1\r\n");

    QDataStream binary(&files.data, QIODevice::WriteOnly);
    binary.setByteOrder(QDataStream::LittleEndian);
    binary.setFloatingPointPrecision(QDataStream::SinglePrecision);
    QByteArray text;
    for (int sample = 0; sample < samples; ++sample) {
        const double t = sample / 1000.0;
        const double peakA = 2 * (10 + t) * 1e6 / 3 / 9000 / std::cos(0.3);
        text += QByteArray::number(sample + 1) + ',' + QByteArray::number(1000 * sample);
        binary << sample + 1 << 1000 * sample;
        for (int channel = 0; channel < 6; ++channel) {
            const double angle = 2 * std::numbers::pi * (startHz * t - 0.0625 * t * t - channel / 3.0);
            const double primary = channel < 3 ? 9000 * std::cos(angle) + 200 * std::cos(3 * angle) + 50
                                               : peakA * std::cos(angle - 0.3);
            const double raw = primary / (channel < 3 ? 0.5 : 0.05);
            text += ',' + QByteArray::number(std::lround(raw));
            if (form == "BINARY")
                binary << static_cast<qint16>(std::lround(raw));
            else if (form == "BINARY32")
                binary << static_cast<qint32>(std::lround(raw));
            else
                binary << static_cast<float>(raw);
        }
        text += ",0\r\n";
        binary << qint16{0};
    }
    if (form == "ASCII")
        files.data = text;
    return files;
}

QByteArray workbookOf(const Recording& recording, bool from1904)
{
    QString rows =
        R"(<row r="1"><c r="B1" t="inlineStr"><is><t>Site log</t></is></c></row>)"
        R"(<row r="3"><c r="B3" t="s"><v>0</v></c><c r="C3" t="s"><v>1</v></c><c r="E3" t="s"><v>2</v></c></row>)";
    for (std::size_t row = 0; row < recording.rows; ++row) {
        rows +=
            QString(
                R"(<row r="%1"><c r="B%1" s="1"><v>%2</v></c><c r="C%1" s="2"><v>%3</v></c><c r="E%1"><f>X1*2</f><v>%4</v></c></row>)")
                .arg(row + 4)
                .arg((from1904 ? 43860.5 : 45322.5) + recording.frequency().timesS()[row] / 86400, 0, 'g', 17)
                .arg(recording.frequency().values()[row], 0, 'g', 12)
                .arg(1000 * recording.power().values()[row], 0, 'g', 12);
    }
    const auto relation = [](const char* id, const char* type, const char* target) {
        return QString(
                   R"(<Relationship Id="%1" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/%2" Target="%3"/>)")
            .arg(id, type, target)
            .toUtf8();
    };
    return zipOf(
        {{"xl/workbook.xml",
          R"(<workbook xmlns:r="r"><workbookPr date1904=")" + QByteArray(from1904 ? "1" : "0") +
              R"("/><sheets><sheet name="Cover" r:id="a"/><sheet name="Log" r:id="b"/></sheets></workbook>)"},
         {"xl/_rels/workbook.xml.rels", "<Relationships>" + relation("a", "worksheet", "one.xml") +
                                            relation("b", "worksheet", "/xl/two.xml") +
                                            relation("c", "styles", "styles.xml") +
                                            relation("d", "sharedStrings", "strings.xml") + "</Relationships>"},
         {"xl/styles.xml",
          R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="d/m/yy h:mm:ss.000"/><numFmt numFmtId="165" formatCode="0.000&quot; Hz&quot;;[Red]0"/>)"
          R"(</numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>)"},
         {"xl/strings.xml", "<sst><si><t>Time</t></si><si><r><t>Freq</t></r><r><t>uency</t></r></"
                            "si><si><t>Power (kW)</t></si></sst>"},
         {"xl/one.xml",
          R"(<worksheet><sheetData><row><c t="inlineStr"><is><t>Notes</t></is></c></row></sheetData></worksheet>)"},
         {"xl/two.xml", "<worksheet><sheetData>" + rows.toUtf8() + "</sheetData></worksheet>"}});
}

QByteArray aemoReport()
{
    return "C,NEMP.WORLD,DISPATCHIS\r\n"
           "I,DISPATCH,PRICE,1,SETTLEMENTDATE,REGIONID,INTERVENTION,RRP,EEP\r\n"
           "D,DISPATCH,PRICE,1,\"2020/01/01 00:10:00\",SA1,1,999,0\r\n"
           "D,DISPATCH,PRICE,1,\"2020/01/01 00:10:00\",SA1,0,20,0\r\n"
           "D,DISPATCH,PRICE,1,\"2020/01/01 00:05:00\",SA1,0,10,0\r\n"
           "I,DISPATCH,PRICE,2,REGIONID,RRP,SETTLEMENTDATE,INTERVENTION,EEP\r\n"
           "D,DISPATCH,PRICE,2,SA1,30,\"2020/01/01 00:15:00\",0,0\r\n"
           "I,DISPATCH,UNIT_SOLUTION,1,SETTLEMENTDATE,DUID,INTERVENTION,INITIALMW\r\n"
           "D,DISPATCH,UNIT_SOLUTION,1,\"2020/01/01 00:05:00\",GEN1,0,5\r\n"
           "D,DISPATCH,UNIT_SOLUTION,1,\"2020/01/01 00:10:00\",GEN1,1,7\r\n"
           "D,DISPATCH,UNIT_SOLUTION,1,\"2020/01/01 00:10:00\",GEN1,0,6\r\n"
           "C,\"END OF REPORT\",12\r\n";
}

} // namespace fcas::testing
