// OPEN with OPT="OLIB". An object library is a text file of programs, each under a line `#PROGRAM NAME`. While it
// is open, CALL and RUN look there before they look on the disks.
import { readFileSync } from "node:fs";
import { BasicError } from "../errors/basic-error.ts";
import { Err } from "../errors/codes.ts";
import { FileChannel } from "../files/file-channel.ts";
import { hostName } from "../files/names.ts";
import type { Task } from "../task/task.ts";

const MEMBER_HEADING = /^(?:\xef\xbb\xbf)?#PROGRAM[ \t]+(\S+)[ \t]*\r?\n/m;

export class ObjectLibrary extends FileChannel {
  readonly members = new Map<string, Buffer>();

  constructor(task: Task, name: string) {
    super(task, task.files.open(hostName(task, name)), task.settings.separator);
    const isHostFile = this.file.type === "system" || this.file.type === "text";
    const [, ...parts] = isHostFile ? readFileSync(this.file.hostPath, "latin1").split(MEMBER_HEADING) : [];
    for (let at = 0; at < parts.length; at += 2) this.members.set(parts[at]!, Buffer.from(parts[at + 1]!, "latin1"));
    if (this.members.size === 0) {
      this.file.close();
      throw new BasicError(Err.parameter, `${name} is not an object library: it has no line "#PROGRAM NAME"`);
    }
    task.programs.libraries.add(this);
    task.programs.recheck();
  }

  override close(): void {
    this.task.programs.libraries.delete(this);
    super.close();
  }
}
