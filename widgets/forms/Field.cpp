#include "widgets/forms/Field.h"

#include "core/base/Tr.h"

#include <QGridLayout>

namespace fcas {

void Field::adopt(QWidget* editor)
{
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(editor);
    editor->setAccessibleName(m_setting.label);
    editor->setAccessibleDescription(m_setting.help);
    setFocusProxy(editor);
}

RecordingPtr Field::clockedRecording() const
{
    const RecordingPtr recording = m_recording.lock();
    return m_setting.appearance.isInstant && recording && recording->clock.kind != Clock::Kind::Elapsed
               ? recording
               : nullptr;
}

QString Field::automaticText(const Offer& offer) const
{
    if (m_setting.appearance.automatic.isEmpty())
        return {};
    if (const Appearance& appearance = m_setting.appearance;
        offer.resolved.isEmpty() && appearance.automatic == Tr::tr("none"))
        return appearance.example.isEmpty() ? appearance.automatic
                                            : tr("none; such as %1").arg(appearance.example);
    return offer.resolved.isEmpty() ? tr("automatic") : tr("%1 (auto)").arg(offer.resolved);
}

} // namespace fcas
