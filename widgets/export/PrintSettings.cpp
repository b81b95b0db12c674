#include "widgets/export/PrintSettings.h"

#include "core/base/Tr.h"

namespace fcas {

Names<PrintPreset> namesOf(PrintPreset)
{
    return {{PrintPreset::Column, "column", Tr::tr("Column")},
            {PrintPreset::Page, "page", Tr::tr("Page width")},
            {PrintPreset::Slide, "slide", Tr::tr("Slide")}};
}

PrintStyle PrintSettings::style(std::size_t rows, std::size_t columns) const
{
    const auto tall = static_cast<double>(rows);
    PrintStyle usual{{160, rows > 1 || columns > 1 ? (columns > 2 ? 55 : 76) * tall : 95},
                     columns > 1 ? 7.5 : 9};
    if (preset == PrintPreset::Column)
        usual = {{85.0 * static_cast<double>(columns), 78 * tall}, 7.5};
    else if (preset == PrintPreset::Slide)
        usual = {{304, rows > 2 ? 75 * tall : 150}, rows > 1 || columns > 1 ? 11.25 : 15};
    return {{widthMm.value_or(usual.sizeMm.width()), heightMm.value_or(usual.sizeMm.height())},
            fontPt.value_or(usual.fontPt),
            static_cast<int>(dpi),
            greyscale};
}

Settings printSettings()
{
    const auto length = codec::optionalOf(codec::number("mm", {50, 500, 5}), Tr::tr("from the preset"));
    SettingList<PrintSettings> list;
    list.startGroup(Tr::tr("Size and style"));
    list.add(&PrintSettings::preset, codec::oneOf<PrintPreset>(),
             {"figure-preset", Tr::tr("Preset"),
              Tr::tr("A size and type size for a column, the width of a page, or a slide.")});
    list.add(&PrintSettings::widthMm, length,
             {"figure-width", Tr::tr("Width"), Tr::tr("The width of a figure in millimetres.")});
    list.add(&PrintSettings::heightMm, length,
             {"figure-height", Tr::tr("Height"), Tr::tr("The height of a figure in millimetres.")});
    list.add(&PrintSettings::fontPt,
             codec::optionalOf(codec::number("pt", {6, 24, 0.75}), Tr::tr("from the preset")),
             {"figure-font", Tr::tr("Type size"), Tr::tr("The size of the axis labels in points.")});
    list.add(&PrintSettings::dpi, codec::whole(72, 600, 50),
             {"dpi", Tr::tr("Dots per inch"), Tr::tr("The resolution of a PNG file or a copied image.")});
    list.add(
        &PrintSettings::greyscale, codec::toggle(),
        {"greyscale", Tr::tr("Greyscale"), Tr::tr("Draws without colour, for printing in black and white.")});
    return list.defaults();
}

} // namespace fcas
