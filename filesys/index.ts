export type { TransactionKind } from "./changes/journal.ts";
export type { Disk } from "./disks/search-path.ts";
export { FileError, type FileErrorKind, onHost } from "./file-error.ts";
export { type FileStatus, FileSystem, type FileSystemOptions } from "./file-system.ts";
export { SYSTEM_BLOCK_BYTES, TextFile } from "./host/text-file.ts";
export type { FileType, KeyChoice, OpenFile, Place, ReadMode, Selector, WriteOptions } from "./open/open-file.ts";
export type { OpenOptions } from "./open/opener.ts";
export { fileLockAt } from "./store/byte-locks.ts";
export type { Definition, DefinitionRequest, Segment, Sort, SortRequest } from "./stored/definition.ts";
