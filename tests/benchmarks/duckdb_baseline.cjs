// Prints the best time that DuckDB takes to read a file, as JSON: node duckdb_baseline.cjs FILE
// Every stamp and number is parsed, and the query asks what "fcas inspect" reports. Starting Node is not timed.
const { DuckDBInstance, version } = require("@duckdb/node-api");

async function main() {
    const connection = await (await DuckDBInstance.create()).connect();
    const query = "select count(*), min(columns(*)), max(columns(*)), avg(columns(* exclude time)) from read_csv($1)";
    const timings = [];
    let rows = 0;
    for (let run = 0; run < 5; ++run) {
        const start = performance.now();
        rows = Number((await connection.runAndReadAll(query, [process.argv[2]])).getRows()[0][0]);
        timings.push((performance.now() - start) / 1000);
    }
    console.log(JSON.stringify({ seconds: Math.min(...timings), rows, version: version() }));
}

main();
