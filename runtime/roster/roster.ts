// Which of a site's task ids and printers are in use. Each id has a file, and whoever locks it has the id. The
// operating system frees a lock when its task ends, however it ends, so the files are never removed.
//
//   lock on byte 0   the claim itself
//   lock on byte 1   taken next, for others to test. Testing byte 0 could make a claim fail
//   contents         the holder's note: one line of JSON, and then whatever a longer note has left
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ensureSharedFile, fileLockAt, onHost, takeAfterFolder } from "../../filesys/index.ts";
import { retry } from "../../terminal/index.ts";

const FOLDER = ".furlong-tasks";
const [CLAIM_BYTE, PRESENCE_BYTE] = [0, 1];
/** A test holds its lock for microseconds, unless its process is suspended just then. */
const TESTER_WAIT_MS = 1000;
const { O_NOFOLLOW, O_RDONLY, O_RDWR } = fs.constants;

/** An id that this process holds, until it leaves or ends. A child that is given the descriptor holds it too. */
export class Seat {
  constructor(
    readonly id: string,
    readonly descriptor: number,
  ) {}

  post(note: string): void {
    try {
      fs.writeSync(this.descriptor, `${note}\n`, 0);
    } catch {
      // A full disk must not stop a program for the sake of a note.
    }
  }

  leave(): void {
    fs.closeSync(this.descriptor);
  }
}

export class Roster {
  constructor(private readonly siteDirectory: string) {}

  claim(id: string): Seat | undefined {
    const descriptor = this.open(fileNameOf(id), O_RDWR);
    if (!fileLockAt(descriptor, CLAIM_BYTE)("exclusive")) return void fs.closeSync(descriptor);
    fs.ftruncateSync(descriptor);
    retry(TESTER_WAIT_MS, () => fileLockAt(descriptor, PRESENCE_BYTE)("exclusive") || undefined);
    return new Seat(id, descriptor);
  }

  /** The seat that this process's parent claimed for it, if that is what the descriptor is. */
  adopt(id: string, descriptor: number): Seat | undefined {
    const status = fs.statSync(this.pathOf(fileNameOf(id)), { throwIfNoEntry: false });
    return status?.ino === fs.fstatSync(descriptor).ino ? new Seat(id, descriptor) : undefined;
  }

  isTaken(id: string): boolean {
    const path = this.pathOf(fileNameOf(id));
    if (!fs.existsSync(path)) return false;
    const descriptor = onHost(path, () => fs.openSync(path, O_RDONLY));
    try {
      return !fileLockAt(descriptor, PRESENCE_BYTE)("shared");
    } finally {
      fs.closeSync(descriptor);
    }
  }

  /** In order. */
  takenIds(): string[] {
    const folder = this.pathOf(".");
    const names = fs.existsSync(folder) ? onHost(folder, () => fs.readdirSync(folder)) : [];
    const ids = names.filter((name) => /^[0-9a-f]+$/.test(name)).map((name) => Buffer.from(name, "hex").toString());
    return ids.sort().filter((id) => this.isTaken(id));
  }

  noteOf(id: string): string {
    const path = this.pathOf(fileNameOf(id));
    return onHost(path, () => fs.readFileSync(path, "utf8")).split("\n", 1)[0]!;
  }

  /** Opens one of the folder's files, first making it if need be, so that all the site's users can open it too. */
  open(name: string, flags: number): number {
    const folder = onHost(this.siteDirectory, () => this.makeFolder());
    const path = join(folder, name);
    return onHost(path, () => {
      ensureSharedFile(path);
      return fs.openSync(path, flags | O_NOFOLLOW);
    });
  }

  /** Makes nothing. */
  pathOf(name: string): string {
    const [own, spare] = this.folders();
    return join(fs.existsSync(own) || !fs.existsSync(spare) ? own : spare, name);
  }

  /** In the site's own folder, unless nobody has been able to make it there. */
  private makeFolder(): string {
    const [own, spare] = this.folders();
    try {
      return sharedFolder(own, fs.statSync(this.siteDirectory).mode & 0o2777);
    } catch {
      return sharedFolder(spare, 0o777);
    }
  }

  private folders(): [own: string, spare: string] {
    const { dev, ino } = fs.statSync(this.siteDirectory);
    return [join(this.siteDirectory, FOLDER), join(tmpdir(), `${FOLDER}-${dev}-${ino}`)];
  }
}

/** In hexadecimal, since TA and Ta are two ids even where they would be one file. */
export function fileNameOf(id: string): string {
  return Buffer.from(id).toString("hex");
}

/** The first user's umask and login group must not shut out the others. */
function sharedFolder(path: string, mode: number): string {
  if (fs.mkdirSync(path, { recursive: true }) === undefined) return path;
  takeAfterFolder(path);
  fs.chmodSync(path, mode);
  return path;
}
