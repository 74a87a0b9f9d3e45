// The hold queue. Every job is written here as it is printed, and stays unless a printer takes all of it.
//
//   12.json     the job's details, replaced whole by a rename
//   12.marks    a line of JSON for each statement: an array of marks. A last line with no end was cut short
//   next        where the search for a free number starts, so that a deleted job's number is not used again
//
// Creating the file of marks is what takes a number.
import * as fs from "node:fs";
import { join } from "node:path";
import { replaceFile } from "./host-files.ts";
import type { Mark } from "./marks.ts";
import { hostCodeOf, onHost, PrinterError } from "./printer-error.ts";

export interface JobOrigin {
  readonly title: string;
  readonly printer: string;
  readonly table: string;
  /** Whether a PDF keeps ten characters and six lines to the inch, in place of fitting its pages to the paper. */
  readonly isExact: boolean;
  readonly task: string;
  readonly user: string;
}

export interface JobResult {
  /** An `incomplete` job's task ended without closing it. A `printed` one has been reprinted from here. */
  readonly state: "open" | "incomplete" | "held" | "failed" | "printed";
  readonly pageCount: number;
  /** Why it failed. */
  readonly cause: string;
}

export interface Job extends JobOrigin, JobResult {
  readonly number: number;
  readonly startedAtMs: number;
  readonly processId: number;
}

export class Queue {
  /** `share` opens a new file or folder to the site's other users, whatever this one's umask and login group. */
  constructor(
    private readonly folder: string,
    private readonly share: (path: string) => void,
  ) {}

  /** Returns the job, and the descriptor to which its marks are to be added. */
  create(origin: JobOrigin): { job: Job; descriptor: number } {
    return onHost(this.folder, () => {
      if (fs.mkdirSync(this.folder, { recursive: true }) !== undefined) this.share(this.folder);
      const { number, descriptor } = this.takeNumber();
      const result = { state: "open", pageCount: 0, cause: "" } as const;
      const job = { number, ...origin, ...result, startedAtMs: Date.now(), processId: process.pid };
      this.store(job, "lazily");
      return { job, descriptor };
    });
  }

  /** Oldest first. */
  list(): Job[] {
    const names = onHost(this.folder, () => (fs.existsSync(this.folder) ? fs.readdirSync(this.folder) : []));
    const numbers = names.filter((name) => /^\d+\.json$/.test(name)).map((name) => parseInt(name));
    return numbers.sort((a, b) => a - b).flatMap((number) => this.find(number) ?? []);
  }

  job(number: number): Job {
    const job = this.find(number);
    if (job === undefined) throw new PrinterError("missingJob", `there is no job ${number} in the hold queue`);
    return job;
  }

  /** Refuses a job that is still being printed. */
  closedJob(number: number): Job {
    const job = this.job(number);
    if (job.state === "open") throw new PrinterError("notReady", `job ${number} is still open in task ${job.task}`);
    return job;
  }

  marksOf({ number }: Job): Mark[] {
    const path = this.pathOf(number, "marks");
    const lines = onHost(path, () => fs.readFileSync(path, "utf8")).split("\n");
    return lines.slice(0, -1).flatMap((line, index) => {
      const marks = parsed(line);
      if (Array.isArray(marks)) return marks as Mark[];
      throw new PrinterError("parameter", `${path}:${index + 1}: the job is damaged`);
    });
  }

  store(job: Job, durability: "durably" | "lazily" = "durably"): void {
    replaceFile(this.pathOf(job.number, "json"), `${JSON.stringify(job)}\n`, durability, this.share);
  }

  delete({ number }: Job): void {
    for (const path of [this.pathOf(number, "json"), this.pathOf(number, "marks")]) {
      onHost(path, () => fs.rmSync(path, { force: true }));
    }
  }

  private takeNumber(): { number: number; descriptor: number } {
    const hintPath = join(this.folder, "next");
    for (let number = parseInt(readIfPermitted(hintPath) ?? "") || 1; ; number++) {
      try {
        const descriptor = fs.openSync(this.pathOf(number, "marks"), "ax");
        this.share(this.pathOf(number, "marks"));
        replaceFile(hintPath, `${number + 1}\n`, "lazily", this.share);
        return { number, descriptor };
      } catch (error) {
        if (hostCodeOf(error) !== "EEXIST") throw error;
      }
    }
  }

  private find(number: number): Job | undefined {
    const path = this.pathOf(number, "json");
    const job = parsed(onHost(path, () => readIfPermitted(path)) ?? "") as Job | undefined;
    if (job?.number !== number) return undefined;
    return job.state === "open" && !isRunning(job.processId) ? { ...job, state: "incomplete" } : job;
  }

  private pathOf(number: number, suffix: string): string {
    return join(this.folder, `${number}.${suffix}`);
  }
}

/** A user outside the folder's group may not be able to share a job. */
function readIfPermitted(path: string): string | undefined {
  try {
    return fs.readFileSync(path, "utf8");
  } catch (error) {
    if (hostCodeOf(error) === "ENOENT" || hostCodeOf(error) === "EACCES") return undefined;
    throw error;
  }
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return hostCodeOf(error) === "EPERM";
  }
}
