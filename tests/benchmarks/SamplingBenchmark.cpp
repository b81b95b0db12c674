#include "core/base/Format.h"
#include "core/studies/Studies.h"
#include "tests/benchmarks/Benchmark.h"

namespace fcas::benchmark {

void sampling()
{
    const Study& study = *findStudy("sampling");
    const Inputs library = study.examples.front().inputs();
    const Settings settings = study.defaults.with({{"intervals", "50ms,100ms,200ms,500ms,1s"}});
    const auto timeOn = [&](int threads) {
        return bestOf(10, [&] {
            Job job(threads);
            study.analyse(library, settings, job)(settings);
        });
    };
    heading("Sampling: 28 profiles x 6 rules x 5 intervals x 2 windows x all phases, report included");
    note("One thread", format::duration(timeOn(1)));
    atMost("All cores", 1000 * timeOn(0), 50, " ms");
}

} // namespace fcas::benchmark
