import type { FileSystemOptions } from "../../filesys/index.ts";
import type { Task } from "../task/task.ts";

/** The PRMs are read at each use, since a program may change them. */
export function fileSystemOptions(task: Task): FileSystemOptions {
  const { settings } = task;
  return {
    disks: settings.disks,
    beforeWaiting: () => task.prepareToWait(),
    get lockWaitMs() {
      const seconds = settings.configuration.parameters.get("WAITLOCK");
      return seconds === undefined ? undefined : seconds * 1000;
    },
    get readLockedRecords() {
      return settings.flags.has("READONLY");
    },
    get lockByChannel() {
      return settings.flags.has("LOCKBYCHANNEL");
    },
    get limitSerialFiles() {
      return settings.flags.has("SERIAL-EOF");
    },
  };
}
