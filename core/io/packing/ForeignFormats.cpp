#include "core/io/packing/ForeignFormats.h"

#include "core/base/Tr.h"

namespace fcas::packing {
namespace {

QString needsConverting(const QString& format, const QString& example)
{
    return Tr::tr("this is a file in %1 format, which the workbench does not read. Convert it to CSV, for "
                  "example with: %2")
        .arg(format, example);
}

std::optional<QString> foreignTable(const QString& suffix, const QByteArray& head)
{
    if (head.startsWith("PAR1") && (head.contains('\0') || suffix == "parquet"))
        return needsConverting("Parquet", R"(pandas.read_parquet("in.parquet").to_csv("out.csv"))");
    if (head.startsWith("ARROW1") || head.startsWith("FEA1"))
        return needsConverting("Arrow", R"(pandas.read_feather("in.feather").to_csv("out.csv"))");
    // Version 4, which Modelica tools still write, has no mark.
    if ((head.startsWith("MATLAB ") && head.left(30).contains("MAT-file")) || suffix == "mat")
        return needsConverting("MATLAB .mat", R"(writetable(struct2table(load("in.mat")), "out.csv"))");
    if (head.startsWith("\x89HDF"))
        return needsConverting("HDF5", R"(pandas.read_hdf("in.h5").to_csv("out.csv"))");
    if (head.startsWith("TDSm"))
        return needsConverting("TDMS", R"(nptdms.TdmsFile("in.tdms").as_dataframe().to_csv("out.csv"))");
    if (head.left(20).contains("\"FID\",") || suffix == "cev")
        return Tr::tr(
            "this is a compressed event report of an SEL relay, which the workbench does not read. Export "
            "it from the relay's software as COMTRADE.");
    return std::nullopt;
}

std::optional<QString> foreignPacking(const QByteArray& head)
{
    if (head.mid(257, 5) == "ustar" && head.contains('\0'))
        return "tar";
    for (const auto& [mark, name] :
         {std::pair{"7z\xBC\xAF", "7-Zip"}, {"Rar!\x1A", "RAR"}, {"\x28\xB5\x2F\xFD", "Zstandard"}}) {
        if (head.startsWith(mark))
            return name;
    }
    return head.startsWith("BZh") && head.mid(4, 6) == "1AY&SY" ? std::optional<QString>("bzip2")
                                                                : std::nullopt;
}

} // namespace

std::optional<QString> foreignFormat(const QString& name, const QByteArray& head)
{
    const QString suffix = name.section('.', -1).toLower();
    if (head.startsWith("\xD0\xCF\x11\xE0"))
        return Tr::tr("this is an old .xls workbook, or one with a password. Open it in Excel or "
                      "LibreOffice, and save it as .xlsx or CSV without a password.");
    if (const std::optional<QString> packing = foreignPacking(head))
        return Tr::tr("this is a %1 archive, which the workbench cannot unpack. Unpack it first, or pack it "
                      "again as a zip.")
            .arg(*packing);
    if (head.startsWith("%PDF-"))
        return Tr::tr("this is a PDF document, not a table of readings.");
    if (suffix == "toml")
        return Tr::tr("this is a TOML file, such as a market case or a rule set, not a table of readings.");
    if (suffix == "fcas")
        return Tr::tr("this is a saved study, not a table of readings.");
    return foreignTable(suffix, head);
}

std::optional<QString> foreignArchive(const QStringList& members)
{
    if (members.contains("xl/workbook.bin") ||
        (members.contains("content.xml") && members.contains("mimetype")))
        return Tr::tr("this is an .xlsb or OpenDocument file. Open it in Excel or LibreOffice, and save it as "
                      ".xlsx or CSV.");
    if (members.value(0) == "study.fcas")
        return Tr::tr("this is a saved study, not a table of readings.");
    return std::nullopt;
}

} // namespace fcas::packing
