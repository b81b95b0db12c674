// Prints the best times that DuckDB takes over a file, as JSON: node duckdb_baseline.cjs FILE
// Each stamp and number is parsed. Starting Node and DuckDB is not timed.
const { DuckDBInstance, version } = require("@duckdb/node-api");

async function bestOf(connection, query) {
    const timings = [];
    for (let run = 0; run < 5; ++run) {
        await connection.run("drop table if exists kept");
        const start = performance.now();
        await connection.runAndReadAll(query, [process.argv[2]]);
        timings.push((performance.now() - start) / 1000);
    }
    return Math.min(...timings);
}

async function main() {
    const connection = await (await DuckDBInstance.create()).connect();
    console.log(JSON.stringify({
        version: version(),
        summary_seconds: await bestOf(connection, "select min(columns(*)), max(columns(*)) from read_csv($1)"),
        seconds: await bestOf(connection, "create table kept as from read_csv($1)"),
    }));
}

main();
