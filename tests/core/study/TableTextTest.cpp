#include "core/study/TableText.h"

#include "tests/support/Testing.h"

using namespace fcas;
using namespace fcas::testing;

namespace {

Table hostile()
{
    return {"t",
            "Title",
            {{"Name"}, {"Value (%)", 1}},
            {{{QString("=1+1,\"<b>\""), -1234.5678}}, {{QString("plain"), missing}}}};
}

} // namespace

class TableTextTest : public QObject {
    Q_OBJECT

private slots:
    void csvKeepsPrecisionAndDisarmsFormulas()
    {
        QCOMPARE(toCsv(hostile(), "@file"),
                 "Name,Value (%),Source\n\"'=1+1,\"\"<b>\"\"\",-1234.5678,'@file\nplain,,'@file\n");
    }

    void pastedTextStaysText()
    {
        QCOMPARE(toTabSeparated(hostile(), {}), "Name\tValue (%)\n'=1+1,\"<b>\"\t-1234.6\nplain\t\n");
        CHECK_CONTAINS(toHtml(hostile(), "<i>"), "&lt;b&gt;");
        QVERIFY(!toHtml(hostile(), "<i>").contains("<i>"));
        QCOMPARE(safeForTerminal("a\x1b[2Jb"), "a [2Jb");
    }
};

FCAS_TEST_SUITE(TableTextTest)
#include "TableTextTest.moc"
