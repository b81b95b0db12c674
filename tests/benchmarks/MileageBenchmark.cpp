#include "core/base/Format.h"
#include "core/stats/Random.h"
#include "core/studies/Studies.h"
#include "core/studies/mileage/Meter.h"
#include "tests/benchmarks/Benchmark.h"

namespace fcas::benchmark {

void mileage()
{
    heading("Mileage");
    const Study& study = *findStudy("mileage");
    const double simulatedS = bestOf(3, [&] {
        Job job;
        study.analyse({}, study.defaults, job)(study.defaults);
    });
    atMost("Simulating and metering 100 stations for 600 s, with the report", 1000 * simulatedS, 500, " ms");

    std::vector<double> readings(2 * 86400 * 20);
    for (std::uint64_t index = 0; double& reading : readings)
        reading = normalDraw({1}, index++);
    for (const mileage::WeightForm form : {mileage::WeightForm::Recursive, mileage::WeightForm::Truncated}) {
        const double dayS = bestOf(5, [&] {
            mileage::Meter meter(mileage::Weights::exponential(0.5, 0.05, form));
            for (std::size_t index = 0; index < readings.size(); index += 2)
                meter.add(readings[index], readings[index + 1]);
        });
        if (form == mileage::WeightForm::Recursive)
            note("Metering a day at 50 ms, recursive form", format::duration(dayS));
        else
            atMost("Metering a day at 50 ms, 50 weights", 1000 * dayS, 50, " ms");
    }
}

} // namespace fcas::benchmark
