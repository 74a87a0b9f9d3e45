// Preloaded into a run, to report the most that was alive after any full collection, and at the end.
const { GCProfiler, getHeapStatistics } = require("node:v8");

const profiler = new GCProfiler();
profiler.start();

process.on("exit", () => {
  globalThis.gc();
  const full = profiler.stop().statistics.filter(({ gcType }) => gcType === "MarkSweepCompact");
  const sizes = full.map(({ afterGC }) => afterGC.heapStatistics.usedHeapSize);
  process.stderr.write(`heap ${Math.max(getHeapStatistics().used_heap_size, ...sizes)}\n`);
});
