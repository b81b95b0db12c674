#include "core/studies/market/InventedCase.h"

#include "core/stats/Random.h"

#include <cmath>

namespace fcas::market {
namespace {

class Inventor {
public:
    Inventor(std::size_t units, std::uint64_t seed) : m_key{seed}, m_scale(120.0 / static_cast<double>(units))
    {
    }

    /// To two significant figures, as a person would offer.
    double between(double least, double most)
    {
        const double value = std::lerp(least, most, uniformDraw(m_key, m_draws++));
        const double perStep = std::pow(10.0, 1 - std::floor(std::log10(std::max(std::abs(value), 0.1))));
        return perStep >= 1 ? std::round(value * perStep) / perStep
                            : std::round(value * perStep) * std::round(1 / perStep);
    }
    double size(double least, double most) { return between(m_scale * least, m_scale * most); }

    void addPlant(Case& made, std::size_t index)
    {
        const QString number = QString::number(index + 1);
        Unit unit{.region = index % 7 == 0 ? "South" : "North"};
        Response response{.direction = index % 4 == 3 ? Direction::Lower : Direction::Raise};
        const std::size_t kind = index % 6;
        if (kind < 3) {
            const QStringList names{QString("Steam %1"), QString("Gas %1"), QString("Hydro %1")};
            const double halfMw = kind == 0 ? size(200, 340) : size(70, 160);
            const double price = kind == 0 ? between(35, 70) : kind == 1 ? between(90, 160) : between(60, 200);
            unit = {names[static_cast<qsizetype>(kind)].arg(number),
                    unit.region,
                    {{halfMw, price}, {halfMw, price + between(10, 40)}},
                    kind == 2 ? 0 : std::round(0.8 * halfMw),
                    std::round(2 * halfMw * between(3, 6)),
                    false,
                    std::round(halfMw * between(4, 14))};
            response.maxMw = std::round(0.3 * halfMw);
            response.price = between(1, 9);
            response.profile = {
                {0, 0}, {between(0.3, 1.2), 0}, {kind == 2 ? between(12, 30) : between(4, 10), 1}};
        } else if (kind < 5) {
            unit.name = (kind == 3 ? QString("Wind %1") : QString("Solar %1")).arg(number);
            unit.energy = {{size(200, 460), between(-30, 5)}};
            response.maxMw = size(15, 50);
            response.price = between(2, 12);
            response.profile = {{0, 0}, {between(0.3, 0.8), 0}, {between(1.5, 3), 1}};
        } else {
            unit = {QString("Grid-forming battery %1").arg(number),
                    unit.region,
                    {},
                    0,
                    size(400, 1400),
                    true,
                    size(200, 900)};
            response = {unit.name,
                        {},
                        unit.region,
                        response.direction,
                        size(40, 130),
                        between(6, 22),
                        {{0, 0}, {between(0.1, 0.2), 0}, {between(0.3, 0.8), 1}},
                        {}};
        }
        response.name = unit.name;
        response.unit = unit.energy.empty() ? QString() : unit.name;
        if (index % 5 == 0) {
            const auto service = static_cast<ReserveService>(index / 5 % 3);
            made.reserves.push_back({QString("%1 reserve").arg(unit.name), response.unit, response.region,
                                     service, size(50, 110), between(5, 25), between(1, 8)});
        }
        made.units.push_back(std::move(unit));
        made.responses.push_back(std::move(response));
    }

private:
    StreamKey m_key;
    std::uint64_t m_draws = 0;
    double m_scale;
};

} // namespace

Case inventedCase(std::size_t units, std::uint64_t seed)
{
    Case made;
    made.system = {QString("NEM-sized system"), true, 50, 21'000, 0.5};
    made.regions = {{"North", 18'500}, {"South", 2'500}};
    Inventor inventor(units, seed);
    for (std::size_t index = 0; index < units; ++index)
        inventor.addPlant(made, index);
    made.units.front() = {QString("Largest unit"), "North", {{750, 25}}, 300, 3000, false, 2000, true};
    made.responses.front().name = made.responses.front().unit = made.reserves.front().unit =
        made.units.front().name;

    made.contingencies = {
        {.name = QString("Largest unit trips"),
         .unit = made.units.front().name,
         .band = BandPreset::Generation},
        {.name = QString("Smelter trips"),
         .direction = Direction::Lower,
         .sizeMw = 450,
         .band = BandPreset::Generation},
        {.name = QString("Line to a wind farm trips"), .sizeMw = 1000, .band = BandPreset::Network},
        {.name = QString("South is islanded"),
         .sizeMw = 300,
         .region = "South",
         .band = BandPreset::Separation,
         .rateLimitHzPerS = 1},
        {.name = QString("A whole station trips"),
         .sizeMw = 2800,
         .band = BandPreset::Protected,
         .horizonS = 100,
         .credible = false}};
    made.requirements = {{ReserveService::RegulationRaise, 220, {}, {}},
                         {ReserveService::RegulationLower, 210, {}, {}},
                         {ReserveService::NormalBand, 100, 10, {}}};
    made.loadSheds = {{49, 500, 0.2, "North"}, {48.8, 500, 0.2, "North"}, {48.6, 500, 0.2, "North"}};
    return made;
}

} // namespace fcas::market
