/** How entries and b-files are named, and where they are kept. */
import { readdirSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { toANumber } from "@seqcheck/core";

/** Nothing for a path that leads nowhere, whatever the reason. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The names in a folder; none if it cannot be listed. */
export function listing(folder: string): string[] {
  try {
    return statOf(folder) ? readdirSync(folder) : [];
  } catch {
    return [];
  }
}

export const exists = (path: string): boolean => statOf(path) !== undefined;

/** The entry that an argument names by its number. A file that is named like an A-number is a file. */
export const numberOf = (target: string): string | undefined =>
  exists(target) ? undefined : toANumber(target);

export const isNamedAsBulk = (path: string): boolean =>
  /^(?:stripped|names)(?:\.txt)?(?:\.gz)?$/.test(basename(path));

/** The A-number of a file named as `A000045.seq` is. */
export const entryNamedBy = (path: string): string | undefined =>
  /^(A\d{6,7})\./i.exec(basename(path))?.[1]?.toUpperCase();

/** The A-number of a file named as `b000045.txt` is. */
export const bfileNamedBy = (path: string): string | undefined =>
  /^b(\d{6,7})\.txt(?:\.gz)?$/i.exec(basename(path))?.[1]?.replace(/^/, "A");

export const bfileName = (id: string): string => `b${id.slice(1)}.txt`;

/** The OEIS's git export has seq/A000/A000045.seq and files/A000/b000045.txt. */
export const isExport = (folder: string): boolean =>
  listing(join(folder, "seq")).some((name) => /^A\d{3}$/.test(name));

export const exportedEntry = (root: string, id: string): string =>
  join(root, "seq", id.slice(0, 4), `${id}.seq`);

/** A b-file may also be in a folder named for its entry. */
export function exportedBfiles(root: string, id: string): string[] {
  const folder = join(root, "files", id.slice(0, 4));
  return [join(folder, bfileName(id)), join(folder, id, bfileName(id))];
}

/** Where the b-file of an entry in this file would be kept with it. */
export function bfilesBeside(file: string, id: string): string[] {
  const folder = dirname(file);
  const sibling = join(folder, bfileName(id));
  return [
    sibling,
    `${sibling}.gz`,
    ...(entryNamedBy(file) ? exportedBfiles(join(folder, "..", ".."), id) : []),
  ];
}
