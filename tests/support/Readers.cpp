#include "tests/support/Readers.h"

#include "core/io/Import.h"
#include "core/saved/StudyFiles.h"
#include "core/studies/Studies.h"
#include "core/studies/market/CaseFile.h"
#include "core/studies/verify/RuleSet.h"
#include "tests/support/Packing.h"

#include <QFile>
#include <QTemporaryDir>

namespace fcas::testing {
namespace {

QString pathOf(const QString& name)
{
    static const QTemporaryDir folder;
    return folder.filePath(name);
}

QString written(const QString& name, const QByteArray& bytes)
{
    QFile file(pathOf(name));
    file.open(QIODevice::WriteOnly);
    file.write(bytes);
    return file.fileName();
}

/// A zip's checksums would turn away nearly every mutation before the XML is reached.
QByteArray workbookAround(const QByteArray& sheet)
{
    return zipOf(
        {{"xl/workbook.xml",
          R"(<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">)"
          R"(<sheets><sheet name="A" r:id="1"/></sheets></workbook>)"},
         {"xl/_rels/workbook.xml.rels",
          R"(<Relationships><Relationship Id="1" Type="/worksheet" Target="a.xml"/>)"
          R"(<Relationship Id="2" Type="/sharedStrings" Target="sharedStrings.xml"/></Relationships>)"},
         {"xl/sharedStrings.xml", "<sst><si><t>time</t></si><si><t>frequency</t></si></sst>"},
         {"xl/a.xml", sheet}});
}

void read(Reader reader, const QByteArray& bytes)
{
    Job job(1);
    switch (reader) {
    case Reader::Recording:
        importRecording(written("input", bytes), {}, job);
        break;
    case Reader::ComtradePair: {
        const qsizetype divider = bytes.indexOf(pairDivider);
        written("pair.dat", bytes.mid(divider + qsizetype{6}));
        importRecording(written("pair.cfg", bytes.left(divider)), {}, job);
        break;
    }
    case Reader::Worksheet:
        importRecording(written("input.xlsx", workbookAround(bytes)), {}, job);
        break;
    case Reader::Case:
        market::toToml(market::parseCase(bytes, "case"));
        break;
    case Reader::RuleSet:
        verify::parseRuleSet(bytes, "rules");
        break;
    case Reader::SavedStudy:
        toToml(parseSavedStudy(bytes, "study", allStudies()));
        break;
    case Reader::Bundle:
        openStudy(written("input.fcasz", bytes), pathOf("unpacked"), allStudies(), job);
        break;
    case Reader::Settlement: {
        const Study& study = *findStudy("settle");
        const QString path = written("market.csv", bytes);
        run({&study, {}, study.defaults.with({{"prices", path}, {"scada", path}, {"trials", "0"}})}, job);
        break;
    }
    }
}

} // namespace

bool feedReader(const QByteArray& input)
{
    try {
        if (!input.isEmpty())
            read(static_cast<Reader>(static_cast<unsigned char>(input.front()) % readerCount), input.mid(1));
        return !input.isEmpty();
    } catch (const Error&) {
        return false;
    }
}

} // namespace fcas::testing
