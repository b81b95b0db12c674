#include "core/studies/market/optimum/FrequencyRow.h"

#include "core/studies/market/Replay.h"

namespace fcas::market {
namespace {

/// The exact row as a function of inertia.
class ExactRow {
public:
    ExactRow(const Market& market, const TimePoint& point)
        : m_market(market), m_hazard(market.credible[point.hazard]), m_point(point),
          m_startHz(point.span.fromS > 0 ? m_hazard.restHz : 0)
    {
    }

    double roomHz() const { return m_point.marginHz - m_startHz; }
    double decayPerS(double inertiaMws) const
    {
        return m_hazard.reliefMwPerHz / (m_market.perHertz() * std::max(inertiaMws, leastInertiaMws));
    }
    /// M/W: the steady imbalance that moves frequency by a hertz over the span. It is convex in inertia.
    double mwPerHz(double inertiaMws) const
    {
        return m_hazard.reliefMwPerHz == 0
                   ? m_market.perHertz() * inertiaMws / m_point.span.lengthS()
                   : m_hazard.reliefMwPerHz / -std::expm1(-decayPerS(inertiaMws) * m_point.span.lengthS());
    }
    /// What inertia and load relief give.
    double passiveMw(double inertiaMws) const
    {
        return roomHz() * mwPerHz(inertiaMws) + m_hazard.reliefMwPerHz * m_startHz;
    }
    double spareMw(const Dispatch& dispatch, double inertiaMws) const
    {
        const double decay = decayPerS(inertiaMws);
        double surplusMw = -dispatch.sizeMw(m_hazard);
        for (const std::size_t response : m_hazard.responses) {
            if (const double mw = dispatch.responseMw[response]; mw != 0)
                surplusMw += mw * m_market.profiles[response].weightedMean(m_point.span, decay, decay);
        }
        return m_point.sign() * surplusMw + passiveMw(inertiaMws);
    }

private:
    const Market& m_market;
    const Hazard& m_hazard;
    const TimePoint& m_point;
    double m_startHz;
};

/// By a central difference, which is good to about eight figures.
double slopeOf(const std::function<double(double)>& mwAt, double inertiaMws)
{
    const double stepMws = 1e-4 * std::max(inertiaMws, 1.0);
    const double fromMws = std::max(inertiaMws - stepMws, leastInertiaMws);
    const double riseMw = mwAt(fromMws + 2 * stepMws) - mwAt(fromMws);
    // A coefficient that is only rounding would upset the solver's scaling.
    return std::abs(riseMw) < 1e-10 ? 0 : riseMw / (2 * stepMws);
}

std::vector<double> sharesOf(const Market& market, const TimePoint& point, double riseDecayPerS,
                             double fallDecayPerS)
{
    std::vector<double> shares;
    for (const std::size_t response : market.credible[point.hazard].responses) {
        const double share = market.profiles[response].weightedMean(point.span, riseDecayPerS, fallDecayPerS);
        shares.push_back(std::clamp(share < 1e-10 ? 0 : share, 0.0, 1.0));
    }
    return shares;
}

} // namespace

FrequencyRow rowOf(const Market& market, const TimePoint& point)
{
    return {sharesOf(market, point, point.decayPerS, point.decayPerS),
            market.perHertz() * (point.marginHz + point.extraMarginHz) / point.weightS(),
            point.constantMws() / point.weightS()};
}

TimePoint linearised(const Market& market, TimePoint point, const Dispatch& about)
{
    const Hazard& hazard = market.credible[point.hazard];
    const ExactRow exact(market, point);
    if (hazard.reliefMwPerHz == 0) {
        point.extraMarginHz = exact.roomHz() - point.marginHz;
        return point;
    }
    const double inertiaMws = about.inertiaMws(market, hazard);
    const double mwPerMws = slopeOf([&](double mws) { return exact.spareMw(about, mws); }, inertiaMws);
    point.decayPerS = exact.decayPerS(inertiaMws);
    point.sizeMw = about.sizeMw(hazard);
    const double weightS = point.weightS();
    point.extraMarginHz = mwPerMws * weightS / market.perHertz() - point.marginHz;
    point.reliefMws = point.sizeMw * (point.span.lengthS() - weightS) +
                      point.sign() * weightS * (exact.passiveMw(inertiaMws) - mwPerMws * inertiaMws);
    return point;
}

FrequencyRow relaxedRow(const Market& market, const TimePoint& point, Interval inertiaMws)
{
    const ExactRow exact(market, point);
    const double fastest = exact.decayPerS(inertiaMws.least);
    const double slowest = exact.decayPerS(inertiaMws.most);
    FrequencyRow row{point.isOpposite ? sharesOf(market, point, slowest, fastest)
                                      : sharesOf(market, point, fastest, slowest)};

    // A chord lies above a convex function, and a tangent above a concave one.
    const double widthMws = inertiaMws.most - inertiaMws.least;
    const bool isChord = exact.roomHz() > 0 && widthMws > 1e-6 * std::max(inertiaMws.most, 1.0);
    const double atMws = isChord ? inertiaMws.least : inertiaMws.least + widthMws / 2;
    row.mwPerMws = isChord ? (exact.passiveMw(inertiaMws.most) - exact.passiveMw(atMws)) / widthMws
                           : slopeOf([&](double mws) { return exact.passiveMw(mws); }, atMws);
    row.constantMw = exact.passiveMw(atMws) - row.mwPerMws * atMws;
    if (const double riseMw = std::abs(row.mwPerMws) * inertiaMws.most; riseMw < 1e-6 && fastest > 0)
        row = {std::move(row.shares), 0, row.constantMw + riseMw};
    return row;
}

double spareMw(const Market& market, const TimePoint& point, const FrequencyRow& row, const Dispatch& dispatch)
{
    const Hazard& hazard = market.credible[point.hazard];
    double surplusMw = -dispatch.sizeMw(hazard);
    for (std::size_t index = 0; const std::size_t response : hazard.responses)
        surplusMw += dispatch.responseMw[response] * row.shares[index++];
    return point.sign() * surplusMw + row.mwPerMws * dispatch.inertiaMws(market, hazard) + row.constantMw;
}

double spareMw(const Market& market, const TimePoint& point, const Dispatch& dispatch)
{
    return ExactRow(market, point)
        .spareMw(dispatch, dispatch.inertiaMws(market, market.credible[point.hazard]));
}

double excessHz(const Market& market, const TimePoint& point, const Dispatch& dispatch)
{
    const double inertiaMws = dispatch.inertiaMws(market, market.credible[point.hazard]);
    return -spareMw(market, point, dispatch) /
           ExactRow(market, point).mwPerHz(std::max(inertiaMws, leastInertiaMws));
}

} // namespace fcas::market
