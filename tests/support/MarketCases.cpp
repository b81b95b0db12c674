#include "tests/support/MarketCases.h"

#include "core/studies/market/CaseFile.h"
#include "tests/support/Testing.h"

namespace fcas::testing {

using namespace market;

QByteArray caseText(const QString& name)
{
    return name == "every-key" ? readBytes(":/examples/every-key.toml")
                               : readBytes(casePath("market/" + name + ".toml"));
}

Case caseNamed(const QString& name)
{
    return parseCase(caseText(name), name);
}

Clearing clearCase(const Case& stated, bool refine)
{
    return clear(Market(stated), {.refine = refine}, Job());
}

MarketResult outcomeOf(const Case& stated, const SettingChanges& changes)
{
    Job job;
    return runMarket(stated, declareSettings().with(changes).as<MarketSettings>(), job);
}

double steppedExcessHz(const Market& market, const Hazard& hazard, const Dispatch& dispatch, double stepS)
{
    const double rate = market.stated.system.nominalHz / (2 * dispatch.inertiaMws(market, hazard));
    double deviation = 0;
    double rest = 0;
    for (const auto& [fromS, margin] : hazard.marginHz)
        rest = std::min(rest, fromS <= hazard.horizonS ? margin : 0);
    double worst = -1e9;
    for (int step = 0; step * stepS < hazard.horizonS - 1e-9; ++step) {
        double shortfall = dispatch.sizeMw(hazard);
        for (const std::size_t offer : hazard.responses)
            shortfall -= dispatch.responseMw[offer] > 0
                             ? dispatch.responseMw[offer] * market.profiles[offer].at((step + 0.5) * stepS)
                             : 0;
        const double damping = rate * hazard.reliefMwPerHz * stepS / 2;
        deviation = std::max(rest, (deviation * (1 - damping) + rate * shortfall * stepS) / (1 + damping));
        worst = std::max(worst, deviation - stepAt(hazard.marginHz, (step + 1) * stepS + 1e-9));
    }
    return worst;
}

Case randomCase(std::mt19937& random)
{
    const auto between = [&](double least, double most) {
        return std::uniform_real_distribution(least, most)(random);
    };
    const auto onGrid = [&](double least, double most) { return std::round(100 * between(least, most)) / 100; };
    Case made;
    made.system = {.nominalHz = random() % 4 == 0 ? 60.0 : 50.0,
                   .demandMw = between(1500, 3000),
                   .loadRelief = random() % 3 == 0 ? 0 : between(0.3, 2.5)};
    made.units.push_back({"Base", {}, {{4000, 200}}, 0, between(3000, 20000), false, 0, true});
    for (int index = 0; index < 5; ++index)
        made.units.push_back({"Unit " + QString::number(index),
                              {},
                              {{between(100, 400), between(0, 120)}},
                              between(0, 90),
                              between(0, 4000),
                              false,
                              between(0, 3000)});
    for (const Direction direction : allOf<Direction>()) {
        made.responses.push_back(
            {"Backstop " + keyOf(direction), {}, {}, direction, 1500, 80, {{0, 0}, {0.2, 1}}, {}});
        for (std::size_t index = 0; index < 5; ++index) {
            const double delayS = onGrid(0, 1.5);
            Pairs profile{{delayS, 0}, {delayS + (index == 1 ? 0 : onGrid(0.1, 9)), 1}};
            if (index % 2 == 0)
                profile.push_back({profile.back().first + onGrid(1, 15), between(0, 0.6)});
            made.responses.push_back({keyOf(direction) + QString::number(index),
                                      index < 2 ? made.units[index + 1].name : "",
                                      {},
                                      direction,
                                      between(30, 400),
                                      between(1, 30),
                                      profile,
                                      {}});
        }
        Contingency contingency{
            .name = keyOf(direction), .direction = direction, .sizeMw = between(80, 450), .horizonS = 40};
        const auto limitHz = [&](double marginHz) {
            return made.system.nominalHz - signOf(direction) * marginHz;
        };
        (direction == Direction::Raise ? contingency.floor : contingency.ceiling) =
            Pairs{{0, limitHz(between(0.4, 1))}, {onGrid(15, 40), limitHz(between(0.1, 0.4))}};
        made.contingencies.push_back(contingency);
    }
    made.contingencies.push_back({.name = "Trip",
                                  .unit = "Unit 4",
                                  .band = BandPreset::Generation,
                                  .horizonS = 30,
                                  .rateLimitHzPerS = between(0.5, 2)});
    return made;
}

Case randomCaseWithRelief(std::mt19937& random)
{
    const auto between = [&](double least, double most) {
        return std::uniform_real_distribution(least, most)(random);
    };
    Case made = randomCase(random);
    made.system.loadRelief = between(0.3, 3);
    // With little inertia that must run, how much to commit is the main question.
    if (random() % 2 == 0) {
        made.units[0].inertiaMws = between(1500, 4000);
        made.units[0].energy = {{4000, between(0, 10)}};
        for (Unit& unit : std::span(made.units).subspan(1))
            unit.commitCost = unit.inertiaMws * between(0, 0.8);
        made.contingencies.back().rateLimitHzPerS.reset();
    }
    if (random() % 3 == 0) {
        made.regions = {{"Coast", between(300, 1000)}};
        made.units[2].region = made.units[3].region = made.responses[0].region = made.responses[4].region =
            "Coast";
        made.units[3].inertiaMws += 1500;
        made.contingencies.push_back({.name = "Island",
                                      .sizeMw = between(20, 70),
                                      .region = "Coast",
                                      .band = BandPreset::Network,
                                      .horizonS = 70});
    }
    if (random() % 3 == 0) {
        made.requirements = {{ReserveService::NormalBand, between(10, 60), {}, {}}};
        made.reserves = {{"Cheap", "Unit 0", {}, ReserveService::NormalBand, 50, between(1, 5)},
                         {"Dear", {}, {}, ReserveService::NormalBand, 100, between(10, 30)}};
    }
    if (random() % 3 == 0) {
        made.units.push_back({.name = "Battery", .energy = {{80, 300}}, .charge = {{80, between(0, 250)}}});
        made.responses.push_back(
            {"Battery", "Battery", {}, Direction::Raise, 160, between(2, 20), {{0, 0}, {0.3, 1}}, {}});
    }
    if (random() % 4 == 0) {
        made.contingencies[0].startHz = made.system.nominalHz - 0.15;
        made.contingencies[0].floor.back().second = made.system.nominalHz - between(0.02, 0.14);
    }
    return made;
}

} // namespace fcas::testing
