// A task on a real pseudo-terminal, beside bare Node programs that do the same. The idle figures need Linux.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { spawn } from "node-pty";
import { furlong, program, scratch } from "../measure.mjs";

const KEYS = 1000;
const KEYS_IN_A_LINE = 50;
/** Long enough for both programs to have gone back to sleep, as they would between a typist's keys. */
const KEY_GAP_MS = 2;
const PICTURES = 1000;
/** V8 tidies its heap once, about eight seconds after start-up. */
const SETTLE_MS = 8000;
const IDLE_MS = 3000;
const TICK_MS = 10;

async function start([command, ...args]) {
  const env = { ...process.env, TERM: "xterm", XDG_CACHE_HOME: join(scratch, "cache") };
  const pty = spawn(command, args, { cwd: scratch, cols: 80, rows: 24, env });
  /** The time from typing `keys` until `answer` comes back. */
  const timeMs = (keys, answer) =>
    new Promise((resolve) => {
      let tail = "";
      const startMs = performance.now();
      const listener = pty.onData((data) => {
        tail = tail.slice(-answer.length) + data;
        if (!tail.includes(answer)) return;
        resolve(performance.now() - startMs);
        listener.dispose();
      });
      pty.write(keys);
    });
  await timeMs("", "ready");
  return { timeMs, pid: pty.pid, stop: () => pty.kill("SIGKILL") };
}

async function startBoth(name) {
  return [await start(furlong(program(`${name}.bas`))), await start([process.execPath, program(`${name}.cjs`)])];
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function echoRow(tasks) {
  const times = [[], []];
  for (let key = 1; key <= KEYS; key++) {
    for (const [index, task] of tasks.entries()) {
      await sleep(KEY_GAP_MS);
      times[index].push(await task.timeMs("x", "x"));
    }
    if (key % KEYS_IN_A_LINE === 0) await tasks[0].timeMs("\r", "ready");
  }
  const [ours, theirs] = times.map((each) => median(each) * 1000);
  return { label: "terminal: key to echo, against bare Node", ours, theirs, unit: "us", atMost: 2 };
}

async function idleRows({ pid }) {
  const cpuMs = () => {
    const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ").slice(11);
    return (Number(user) + Number(system)) * TICK_MS;
  };
  await sleep(SETTLE_MS);
  const beforeMs = cpuMs();
  await sleep(IDLE_MS);
  const residentMb = /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1] / 1024;
  return [
    {
      label: "terminal: CPU while waiting, against the wait",
      ours: cpuMs() - beforeMs,
      theirs: IDLE_MS,
      atMost: 0.005,
    },
    { label: "terminal: memory while waiting, against the limit", ours: residentMb, theirs: 90, unit: "MB", atMost: 1 },
  ];
}

/** Most of this is the wait that tells a lone Escape from the start of a sequence. */
async function escapeRow(task) {
  await task.timeMs("loop\r", "\n");
  await sleep(200);
  const ours = await task.timeMs("\x1b", "stopped");
  return { label: "terminal: Escape in a tight loop, against the limit", ours, theirs: 150, atMost: 1 };
}

async function repaintRow(tasks) {
  const best = [Infinity, Infinity];
  for (let round = 0; round < 3; round++) {
    for (const [index, task] of tasks.entries()) best[index] = Math.min(best[index], await task.timeMs("x", "done"));
  }
  const [ours, theirs] = best.map((totalMs) => (totalMs * 1000) / PICTURES);
  return { label: "terminal: 80x24 repaint, against writing the bytes", ours, theirs, unit: "us" };
}

export default async function measure() {
  // The first start compiles the program, and loads a parser that later ones do without.
  (await start(furlong(program("echo.bas")))).stop();
  const echoing = await startBoth("echo");
  const painting = await startBoth("repaint");
  try {
    const [task] = echoing;
    return [await echoRow(echoing), ...(await idleRows(task)), await escapeRow(task), await repaintRow(painting)];
  } finally {
    for (const task of [...echoing, ...painting]) task.stop();
  }
}
