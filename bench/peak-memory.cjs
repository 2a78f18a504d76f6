// Loaded before each measured program, to hand its peak memory to the benchmark.
process.on("exit", () => require("node:fs").writeSync(3, String(process.resourceUsage().maxRSS)));
