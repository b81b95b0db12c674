#include "core/saved/Outline.h"

#include "core/base/Tr.h"

namespace fcas {

Names<Appendix> namesOf(Appendix)
{
    return {{Appendix::Figures, "figures", Tr::tr("Further figures")},
            {Appendix::Tables, "tables", Tr::tr("Full tables")},
            {Appendix::Settings, "settings", Tr::tr("All settings")},
            {Appendix::Methods, "methods", Tr::tr("Methods")},
            {Appendix::Inputs, "inputs", Tr::tr("Inputs")}};
}

QStringList usualLiveSettings(const Study& study)
{
    const std::vector<Setting>& all = study.defaults.declared();
    const auto document = std::ranges::find(all, Editor::Document,
                                            [](const Setting& setting) { return setting.appearance.editor; });
    return study.ownSuffix.isEmpty() || document == all.end() ? study.liveSettings
                                                              : QStringList{document->key} + study.liveSettings;
}

} // namespace fcas
