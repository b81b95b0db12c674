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
        // A zip's checksums would turn away nearly every mutation before the XML is reached.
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
