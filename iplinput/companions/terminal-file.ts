// TERMINAL lists the names of ports, one a line. A port's place in the list gives its task id.
import type { Configuration } from "../configuration.ts";
import type { Findings, Source } from "../reading/findings.ts";
import type { Line } from "../reading/lines.ts";
import { quoted } from "../reading/values.ts";
import { ID_CHARACTERS, TASK_ID, TASK_LETTERS } from "../statements/device-ids.ts";

export const TASK_ID_COUNT = TASK_LETTERS.length * ID_CHARACTERS.length;

const REMOTE_LOOKALIKE = /=|^users\/|^\d+(\.\d+){3}$/;

export interface Port {
  /** Without /dev/. */
  readonly name: string;
  readonly taskId: string;
  readonly source: Source;
}

export function readTerminalFile(lines: readonly Line[], findings: Findings): Port[] {
  const excess = lines[TASK_ID_COUNT];
  if (excess !== undefined) findings.fault(excess.source, `there are only ${TASK_ID_COUNT} task ids to give to ports`);

  const ports: Port[] = [];
  for (const { text, source } of lines.slice(0, TASK_ID_COUNT)) {
    const name = portName(text);
    const earlier = ports.find((port) => port.name === name);
    if (/[\s,]/.test(name)) findings.fault(source, `a line holds the name of one port, not ${quoted(text)}`);
    else if (earlier !== undefined) findings.warn(source, `${name} is already ${earlier.taskId}, and stays so`);
    else if (REMOTE_LOOKALIKE.test(name)) {
      findings.warn(source, `no port is named ${quoted(name)}; a remote terminal is user/NAME or from/ADDRESS`);
    }
    ports.push({ name, taskId: taskIdAt(ports.length), source });
  }
  return ports;
}

export function isTaskId(text: string): boolean {
  return TASK_ID.test(text);
}

/**
 * The ids that a task on this port may take, best first: the port's own, the one on the IPL line, and then the
 * sequence. It never gets one that is kept for another port or names another device.
 */
export function taskIdsFor({ ports, devices, start }: Configuration, port: string | undefined): string[] {
  const name = portName(port ?? "");
  const own =
    ports.find((listed) => listed.name === name) ??
    ports.find((listed) => listed.name.toLowerCase() === name.toLowerCase());
  const otherDevices = devices.map(({ id }) => id).filter((id) => id !== start.terminal);
  const kept = new Set([...ports.map(({ taskId }) => taskId), ...otherDevices]);
  const sequence = Array.from({ length: TASK_ID_COUNT }, (_, position) => taskIdAt(position));
  const spare = [...new Set([start.terminal, ...sequence])].filter((id) => isTaskId(id) && !kept.has(id));
  return own === undefined ? spare : [own.taskId, ...spare];
}

/** T0 to T9, TA to TZ, Ta to Tz, then U0, and so on. */
function taskIdAt(position: number): string {
  const { length } = ID_CHARACTERS;
  return TASK_LETTERS.charAt(Math.floor(position / length)) + ID_CHARACTERS.charAt(position % length);
}

function portName(path: string): string {
  return path.replace(/^\/dev\//i, "");
}
