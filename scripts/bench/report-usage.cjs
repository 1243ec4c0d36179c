// Preloaded into a measured process. Node tells a parent nothing of what its child used, so the child tells.
/* global process */
const fs = process.getBuiltinModule("node:fs");

const REPORT_DESCRIPTOR = 3;

/** On Linux `maxRSS` starts at the size of the parent, so it can hide a smaller child. */
function peakKilobytes(usage) {
  if (process.platform !== "linux") return usage.maxRSS;
  return Number(/^VmHWM:\s*(\d+)/m.exec(fs.readFileSync("/proc/self/status", "latin1"))[1]);
}

process.on("exit", () => {
  const usage = process.resourceUsage();
  const cpu = (usage.userCPUTime + usage.systemCPUTime) / 1e6;
  fs.writeSync(REPORT_DESCRIPTOR, JSON.stringify({ cpu, peak: peakKilobytes(usage) * 1024 }));
});
