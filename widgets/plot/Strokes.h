#pragma once

#include "core/base/Job.h"

#include <QPaintDevice>
#include <QPaintEngine>

namespace fcas {

/// Notes what is drawn on it, to be drawn again on any thread. Plots are widgets and must be drawn on the
/// window's thread, where noting their strokes takes a small part of the time that inking them does.
/// QPicture would do, but it rescales by the screen's resolution and cannot be stopped part way.
class Strokes : public QPaintDevice {
public:
    /// The type of its engine when the strokes will end as pixels.
    static constexpr auto forPixels = static_cast<QPaintEngine::Type>(QPaintEngine::User + 1);

    /// At 96 units to the inch.
    Strokes(QSize size, bool willBePixels);
    ~Strokes() override;

    /// At the painter's origin. Throws Cancelled.
    void replay(QPainter& painter, const Job& job) const;

    QPaintEngine* paintEngine() const override;

protected:
    int metric(PaintDeviceMetric which) const override;

private:
    class Engine;

    QSize m_size;
    std::unique_ptr<Engine> m_engine;
};

} // namespace fcas
