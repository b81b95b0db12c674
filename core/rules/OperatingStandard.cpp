#include "core/rules/OperatingStandard.h"

#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/io/Toml.h"

#include <QFileInfo>

namespace fcas {
namespace {

constexpr Bounds anyBand{0.001, 10};

std::vector<Choice> builtInStandards()
{
    return {{mainlandStandardName, Tr::tr("NEM mainland, 2020")},
            {"gb", Tr::tr("Great Britain (unconfirmed)")},
            {"nordic", Tr::tr("Nordic (unconfirmed)")}};
}

void readLimits(const TomlValue& table, OperatingStandard& standard)
{
    table.allowOnly(
        {"categories", "contain_hz", "contain_below_hz", "contain_above_hz", "stabilise_s", "recover_s"});
    const auto containment = [&](const QString& key) {
        return table[table.find(key) ? key : "contain_hz"].number(anyBand);
    };
    const EventLimits limits{containment("contain_below_hz"), containment("contain_above_hz"),
                             table.optionalNumber("stabilise_s"), table.optionalNumber("recover_s")};
    for (const TomlValue& name : table["categories"].items()) {
        if (!standard.limits.emplace(name.oneOf<EventCategory>(), limits).second)
            throw name.error(Tr::tr("this category already has its limits."));
    }
}

} // namespace

Names<EventCategory> namesOf(EventCategory)
{
    return {{EventCategory::Unassigned, "unassigned", Tr::tr("Not assigned")},
            {EventCategory::None, "none", Tr::tr("No contingency")},
            {EventCategory::Generation, "generation", Tr::tr("Generation event")},
            {EventCategory::Load, "load", Tr::tr("Load event")},
            {EventCategory::Network, "network", Tr::tr("Network event")},
            {EventCategory::Separation, "separation", Tr::tr("Separation event")},
            {EventCategory::Protected, "protected", Tr::tr("Protected event")},
            {EventCategory::Multiple, "multiple", Tr::tr("Multiple contingency")}};
}

const EventLimits& OperatingStandard::limitsOf(EventCategory category) const
{
    return limits.at(limits.contains(category) ? category : EventCategory::Generation);
}

const OperatingStandard& mainlandStandard()
{
    static const OperatingStandard standard =
        parseStandard(standardText(mainlandStandardName), mainlandStandardName);
    return standard;
}

Codec<QString> standardCodec()
{
    Codec<QString> made = codec::text(Editor::File, "NAME|FILE", {});
    made.appearance.choices = builtInStandards();
    return made;
}

QByteArray standardText(const QString& nameOrPath)
{
    QStringList names;
    for (const Choice& choice : builtInStandards())
        names << choice.key;
    if (names.contains(nameOrPath))
        return readDocument(":/standards/" + nameOrPath + ".toml");
    if (!QFileInfo::exists(nameOrPath))
        throw InputError(Tr::tr("%1 is neither a file nor one of the standards %2.")
                             .arg(format::quoted(nameOrPath), format::list(names)),
                         "standard");
    return readDocument(nameOrPath);
}

OperatingStandard parseStandard(const QByteArray& text, const QString& name)
{
    const TomlValue root = TomlValue::parse(text, name);
    root.allowOnly({"name", "standing", "source", "nominal_hz", "normal_band_hz", "normal_share_pct",
                    "exempts_events", "stabilisation_band_hz", "limits"});
    const std::optional<TomlValue> standing = root.find("standing");
    OperatingStandard standard{
        root["name"].text(),
        {standing ? standing->oneOf<RuleSource>() : RuleSource::User, root.textOr("source")},
        root["nominal_hz"].number({10, 500}),
        root["normal_band_hz"].number({0.001, 5}),
        root["normal_share_pct"].number({0, 100}) / 100,
        root.booleanOr("exempts_events", true),
        root["stabilisation_band_hz"].number(anyBand)};
    if (standard.stabilisationBandHz < standard.normalBandHz)
        throw root["stabilisation_band_hz"].error(Tr::tr("this must be at least as wide as the normal band."));
    for (const TomlValue& table : root["limits"].items())
        readLimits(table, standard);
    for (const EventCategory category : allOf<EventCategory>()) {
        if (category != EventCategory::Unassigned && !standard.limits.contains(category))
            throw root["limits"].error(
                Tr::tr("the category %1 has no limits.").arg(format::quoted(keyOf(category))));
    }
    return standard;
}

} // namespace fcas
