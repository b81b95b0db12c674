#pragma once

#include <QWheelEvent>

namespace fcas {

/// Scrolling a long form must not change whichever setting passes under the pointer.
template <class Editor>
class Steady : public Editor {
public:
    Steady() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override
    {
        if (this->hasFocus())
            Editor::wheelEvent(event);
        else
            event->ignore();
    }
};

} // namespace fcas
