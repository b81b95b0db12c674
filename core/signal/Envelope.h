#pragma once

#include "core/signal/Trace.h"

namespace fcas {

/// A trace with a pyramid of its lowest and highest readings, so that drawing any part of it costs about the
/// same whether it has a thousand samples or fifty million.
class Envelope {
public:
    Envelope() = default;
    /// Builds the pyramid, so make one for a long trace on a worker thread.
    Envelope(Trace trace); // NOLINT(google-explicit-constructor): a trace is drawn through its envelope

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
    Trace m_trace;
    std::shared_ptr<const std::vector<std::vector<Extremes>>> m_levels;
};

} // namespace fcas
