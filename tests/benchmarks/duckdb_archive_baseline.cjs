// Prints the best time that DuckDB takes over the daily statistics of an archive, and the statistics of all of it, as
// JSON: node duckdb_archive_baseline.cjs PATTERN
// Starting Node and DuckDB is not timed.
const { DuckDBInstance, version } = require("@duckdb/node-api");

const query = `select time::date as day, count(*)::double as rows, avg(frequency) as mean,
                      stddev_pop(frequency) as deviation,
                      avg((frequency between 49.85 and 50.15)::int) as share
               from read_csv($1) group by day`;

async function main() {
    const connection = await (await DuckDBInstance.create()).connect();
    let seconds = Infinity;
    let days = [];
    for (let run = 0; run < 3; ++run) {
        const start = performance.now();
        days = (await connection.runAndReadAll(query, [process.argv[2]])).getRowObjects();
        seconds = Math.min(seconds, (performance.now() - start) / 1000);
    }
    const sum = (of) => days.reduce((total, day) => total + day.rows * of(day), 0);
    console.log(JSON.stringify({ version: version(), seconds, within_band_pct: 100 * sum((day) => day.share) / sum(() => 1) }));
}

main();
