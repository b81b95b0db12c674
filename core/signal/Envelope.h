#pragma once

#include "core/signal/Trace.h"

#include <functional>

namespace fcas {

/// A trace with a pyramid of its lowest and highest readings, so that drawing any part of it costs about the
/// same whether it has a thousand samples or fifty million.
class Envelope {
public:
    Envelope() = default;
    /// Builds the pyramid, so make one for a long trace on a worker thread.
    Envelope(Trace trace); // NOLINT(google-explicit-constructor): a trace is drawn through its envelope

    /// Gives the readings within a span, or nothing where the outline serves as well.
    using Detail = std::function<std::optional<Trace>(TimeSpan)>;
    /// For readings that are too many to hold. The trace is then only their outline.
    Envelope(Trace outline, Detail detail);

    /// What to draw or read off for a view of this span. It is this envelope itself, unless it has finer
    /// detail.
    Envelope inView(TimeSpan span) const;

    struct Extremes {
        double least = std::numeric_limits<double>::infinity();
        double most = -std::numeric_limits<double>::infinity();

        bool isEmpty() const { return least > most; }
        void include(Extremes other);
    };

    const Trace& trace() const { return m_trace; }
    Extremes extremes(IndexRange range) const;

    /// At most a few points for each of `columns` equal parts of `span`, keeping every peak. A missing value
    /// stands wherever a line through them must break.
    Trace reduced(TimeSpan span, std::size_t columns) const;

private:
    struct Finer;

    Trace m_trace;
    std::shared_ptr<Finer> m_finer;
    std::shared_ptr<const std::vector<std::vector<Extremes>>> m_levels;
};

} // namespace fcas
