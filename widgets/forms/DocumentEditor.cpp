#include "widgets/forms/DocumentEditor.h"

#include "widgets/market/CaseEditor.h"

namespace fcas {

DocumentEditor* DocumentEditor::create(const QString& command)
{
    return command == "market" ? new market::CaseEditor : nullptr;
}

} // namespace fcas
