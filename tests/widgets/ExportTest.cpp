#include "core/studies/Studies.h"
#include "core/study/Comparison.h"
#include "core/study/TableMarkup.h"
#include "tests/support/Testing.h"
#include "widgets/export/FigureExport.h"

#include <QApplication>
#include <QCryptographicHash>
#include <QDir>
#include <QPalette>
#include <QRegularExpression>
#include <QXmlStreamReader>

using namespace fcas;
using namespace fcas::testing;

namespace {

/// Steep enough to cross the whole page if it were not clipped, with a band and a point beyond the view.
Figure zoomedFigure()
{
    return {"zoomed",
            "A <b>title</b> & more",
            {"Time (s)", Interval{4, 6}},
            {"Power (MW)", Interval{-1, 1}},
            {Line{{}, sampled([](double t) { return 3 * std::sin(9 * t); }, 10), {Ink::Vermilion}},
             Area{{}, Ink::Vermilion, false, {0, 10}, {-9, -9}, {-0.9, -0.9}},
             Points{{}, {3.9, 6.02}, {0, 0}, {Ink::Vermilion, Dash::None, Symbol::Square}}}};
}

QString exported(ImageFormat format, const PrintStyle& style = {})
{
    return writeScratch(
        "figure." + keyOf(format),
        render({{{zoomedFigure()}}, "Synthetic data: test.", "seed = 42"}, format, style, Job()));
}

/// At 96 dpi, by poppler or librsvg.
QImage drawnElsewhere(ImageFormat format, const PrintStyle& style = {})
{
    if (format == ImageFormat::Pdf)
        runProgram("pdftoppm",
                   {"-r", "96", "-png", "-singlefile", exported(format, style), scratchPath("pdf")});
    else
        runProgram("rsvg-convert",
                   {"-d", "96", "-p", "96", exported(format, style), "-o", scratchPath("svg.png")});
    return QImage(scratchPath(keyOf(format) + ".png"));
}

QRect colouredPart(const QImage& image)
{
    QRect found;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            if (qRed(image.pixel(x, y)) - qBlue(image.pixel(x, y)) > 40)
                found |= QRect(x, y, 1, 1);
        }
    }
    return found;
}

Table awkwardTable()
{
    return {"t", "Costs & 5%", {{"Name"}, {"Cost ($)", 1}}, {{{"a|b_<i>\\x", -1234.56}}}};
}

} // namespace

class ExportTest : public QObject {
    Q_OBJECT

private slots:
    void longCategoriesLoseAWholeClauseBeforeAnyOfAWord()
    {
        const auto drawn = [](const QString& pattern) {
            Figure figure{"events", "Events", {}, {"Sites"}, {Bars{{}, {0, 1, 2, 3}, {1, 2, 3, 4}}}};
            for (int event = 1; event <= 4; ++event)
                figure.x.categories << pattern.arg(event);
            return QString(render({{{figure}}}, ImageFormat::Svg, {{85, 78}, 7.5}, Job()));
        };
        CHECK_CONTAINS(drawn("event %1 at 109 s, to 50.452 Hz and back"), ">event 3 at 109 s<");
        CHECK_CONTAINS(drawn("the same long clause in each, event %1"), "event 3<");
    }

    void aPdfHasItsSizeItsTextAndItsSettings()
    {
        const QString path = exported(ImageFormat::Pdf, {{85, 60}});
        const QRegularExpressionMatch size =
            QRegularExpression(R"(Page size: +([\d.]+) x ([\d.]+))").match(runProgram("pdfinfo", {path}).out);
        CHECK_NEAR(size.captured(1).toDouble(), 85 / 25.4 * 72, 0.51);
        CHECK_NEAR(size.captured(2).toDouble(), 60 / 25.4 * 72, 0.51);
        for (const char* words : {"A <b>title</b> & more", "Power (MW)", "Synthetic data: test."})
            CHECK_CONTAINS(runProgram("pdftotext", {path, "-"}).out, words);
        CHECK_CONTAINS(runProgram("pdfinfo", {"-meta", path}).out, "seed = 42");
        // Its two lines of headings, and no bitmap.
        QCOMPARE(runProgram("pdfimages", {"-list", path}).out.count('\n'), 2);
    }

    void aFigureIsTheSameOnAComputerWithNoFonts()
    {
        const QString none = writeScratch("fonts.conf", "<fontconfig/>");
        for (const QString folder : {"usual", "bare"}) {
            const Process made =
                runFcas({"verify", "--example", findStudy("verify")->examples.front().key, "--out",
                         scratchPath(folder), "--format", "svg,pdf"},
                        {}, folder == "bare" ? QStringList{"FONTCONFIG_FILE=" + none} : QStringList());
            QCOMPARE(made.exitCode, 0);
        }
        const QStringList names = QDir(scratchPath("usual")).entryList({"*.svg"});
        QVERIFY(!names.isEmpty());
        for (const QString& name : names) {
            QCOMPARE(readBytes(scratchPath("bare/" + name)), readBytes(scratchPath("usual/" + name)));
            const QString fonts = runProgram("pdffonts", {scratchPath("bare/" + name.chopped(3) + "pdf")}).out;
            CHECK_CONTAINS(fonts, "LiberationSans");
        }
    }

    void anSvgKeepsTextAsText()
    {
        QXmlStreamReader xml(readBytes(exported(ImageFormat::Svg)));
        QStringList texts;
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement &&
                (xml.name() == u"text" || xml.name() == u"desc"))
                texts << xml.readElementText();
            QVERIFY(xml.name() != u"image");
        }
        QVERIFY(!xml.hasError());
        for (const char* words : {"A <b>title</b> & more", "Time (s)", "seed = 42"})
            CHECK_CONTAINS(texts.join('\n'), words);
    }

    void aZoomedPlotIsClippedToItsAxes()
    {
        for (const ImageFormat format : {ImageFormat::Pdf, ImageFormat::Svg}) {
            const QImage image = drawnElsewhere(format);
            CHECK_NEAR(image.width(), 160 / 25.4 * 96, 1.5);
            const QRect data = colouredPart(image);
            QVERIFY(data.width() > 0.8 * image.width() && data.height() > 0.6 * image.height());
            // Clear of the title, the tick labels and the foot.
            QVERIFY(image.rect().marginsRemoved({40, 20, 5, 45}).contains(data));
            QVERIFY(colouredPart(drawnElsewhere(format, {.greyscale = true})).isNull());
        }
    }

    void aPngHasItsResolutionWhateverTheTheme()
    {
        const QImage image(exported(ImageFormat::Png, {{127, 50.8}, 9, 200}));
        QCOMPARE(image.size(), QSize(1000, 400));
        CHECK_NEAR(image.dotsPerMeterX() * 0.0254, 200, 0.1);
        QCOMPARE(image.text("Description"), "seed = 42");
        const QFont usual = QApplication::font();
        QApplication::setPalette(QPalette(Qt::black));
        QApplication::setFont(QFont("Serif", 20));
        const QImage inTheDark(exported(ImageFormat::Png, {{127, 50.8}, 9, 200}));
        QApplication::setPalette({});
        QApplication::setFont(usual);
        QCOMPARE(inTheDark, image);
    }

    void markupKeepsTextAsText()
    {
        QCOMPARE(toMarkdown(awkwardTable(), "S."), "**Costs \\& 5%**\n\n| Name | Cost (\\$) |\n| :--- | ---: "
                                                   "|\n| a\\|b\\_\\<i\\>\\\\x | -1,234.6 |\n\nS.\n");
        const QString latex = toLatex(awkwardTable(), "S.");
        CHECK_CONTAINS(latex, R"(\caption{Costs \& 5\%})");
        CHECK_CONTAINS(latex, R"(a\textbar{}b\_\textless{}i\textgreater{}\textbackslash{}x & $-$1,234.6 \\)");
    }

    void aReportHasEveryPart()
    {
        const QString path = scratchPath("report.pdf");
        QCOMPARE(runFcas({"report", casePath("saved/format-1.fcas"), "--out", path, "--appendix",
                          "figures,tables,settings,methods,inputs"})
                     .exitCode,
                 0);
        CHECK_CONTAINS(runProgram("pdfinfo", {path}).out, "(A4)");
        const QString text = runProgram("pdftotext", {path, "-"}).out;
        for (const char* words : {"The evidence is in", "Figure 1.", "Figure 6.", "Table 4.", "Method",
                                  "Assumptions", "Pinned: Four megawatts", "Page 5", FCAS_VERSION})
            CHECK_CONTAINS(text, words);
        CHECK_CONTAINS(
            text, QCryptographicHash::hash(readBytes(casePath("saved/station.csv")), QCryptographicHash::Sha256)
                      .toHex());
    }

    void anOverlayMatchesCategoriesByNameAndOnlyLikeQuantities()
    {
        const Figure now{"f", "T", {"Sites", {}, {"10", "50"}}, {"Error"}, {Points{{}, {0, 1}, {5, 6}}}};
        Figure before{"f", "T", {"Sites", {}, {"1", "10"}}, {"Error"}, {Points{{}, {0, 1}, {8, 9}}}};
        const Figure both = overlaid(now, before, "A");
        QCOMPARE(both.x.categories, (QStringList{"1", "10", "50"}));
        QCOMPARE(std::get<Points>(both.layers.at(0)).x, (std::vector{1.0, 2.0}));
        const auto added = std::get<Points>(both.layers.at(1));
        QCOMPARE(added.x, (std::vector{0.0, 1.0}));
        QCOMPARE(added.y, (std::vector{8.0, 9.0}));
        QVERIFY(added.style.faint);
        before.y.label = "Power";
        QCOMPARE(overlaid(now, before, "A").layers.size(), 1);
    }
};

FCAS_TEST_SUITE(ExportTest)
#include "ExportTest.moc"
