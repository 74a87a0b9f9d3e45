/** The second characters of device and task ids, in the order in which they are numbered. */
export const ID_CHARACTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/** The first letters of task ids, in the order in which they are given out. The others name devices. */
export const TASK_LETTERS = "TUVWXYZABEHIJKM";

export const TASK_ID = new RegExp(`^[${TASK_LETTERS}][0-9A-Za-z]{1,3}$`);

/** `lp` was typed in lower case and means LP, but `Da` is a different disk from `DA`. */
export function foldDeviceId(id: string): string {
  return /^[a-z]/.test(id) ? id.toUpperCase() : id;
}
