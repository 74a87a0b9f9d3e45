// Lists that outlast their task, in the item file SAVEDLISTS.
//
//   key      the list's name, padded with zero bytes, and a block's number (4 bytes)
//   record   a block, as a spool has them. Block 0 is empty, so that an empty list exists too
import { itemsRequest, type KeyedTable, withFile } from "../../../filesys/index.ts";
import { BasicError } from "../../errors/basic-error.ts";
import { Err } from "../../errors/codes.ts";
import { unless } from "../../errors/attempt.ts";
import { toLongWord } from "../../strings/bytes.ts";
import type { Task } from "../../task/task.ts";
import { blocksOf, entriesIn, Spool } from "../engine/spool.ts";
import { MAX_LIST_NAME_LENGTH } from "../../multivalues/verbs.ts";

const FILE_NAME = "SAVEDLISTS";

const keyOf = (name: string, block: number): string => name.padEnd(MAX_LIST_NAME_LENGTH, "\0") + toLongWord(block);

function missing(name: string): BasicError {
  return new BasicError(Err.missingOrDuplicateKey, `there is no saved list ${name}`);
}

function withLists<Result>({ files }: Task, name: string, work: (table: KeyedTable) => Result): Result {
  if (files.status(FILE_NAME) === undefined) throw missing(name);
  return withFile(files, FILE_NAME, false, (file) => work(file.asTable()));
}

/** Another task sees the old list or the new one. */
function rewrite(task: Task, name: string, blocks: Iterable<string> | undefined): void {
  const { files } = task;
  withLists(task, name, (table) => {
    files.begin("nested");
    try {
      if (table.claim(keyOf(name, 0)) === undefined && blocks === undefined) throw missing(name);
      let number = 0;
      if (blocks !== undefined) table.put(keyOf(name, number++), "", false);
      for (const block of blocks ?? []) table.put(keyOf(name, number++), block, false);
      while (table.remove(keyOf(name, number))) number++;
    } catch (error) {
      files.rollback();
      throw error;
    }
    files.commit();
  });
}

export function saveList(task: Task, name: string, entries: Iterable<string>): void {
  const { files } = task;
  if (files.status(FILE_NAME) === undefined) {
    const request = itemsRequest(keyOf("", 0).length);
    // Another task may have made it since.
    unless("duplicateFile", () => files.define(FILE_NAME, files.searchPath.disks[0]?.number ?? 0, request));
  }
  rewrite(task, name, blocksOf(entries));
}

export function deleteList(task: Task, name: string): void {
  rewrite(task, name, undefined);
}

export function savedList(task: Task, name: string): Spool {
  function* entries(table: KeyedTable): Generator<string> {
    if (table.get(keyOf(name, 0)) === undefined) throw missing(name);
    for (let number = 1, block; (block = table.get(keyOf(name, number))); number++) yield* entriesIn(block);
  }
  return task.files.steadily(() => withLists(task, name, (table) => Spool.of(entries(table))));
}
