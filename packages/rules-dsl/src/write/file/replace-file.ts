// Gives a file new content: at once, by renaming another file over it, or in place.
import type { Stats } from 'node:fs';
import { messageOf } from '../../core.js';
import { copyAccessRights } from './access-rights.js';

/** Reached this way so that a bundle for browsers has no import of Node's. */
const node = {
  fs: (): typeof import('node:fs') => process.getBuiltinModule('node:fs'),
  path: (): typeof import('node:path') => process.getBuiltinModule('node:path'),
};

export interface ReplaceOptions {
  readonly signal?: AbortSignal | undefined;
  /** Writes into the file itself, which keeps all its access rights and hard links, but is not atomic. */
  readonly inPlace?: boolean | undefined;
}

const IN_PLACE = 'write it in place, with inPlace: true or --in-place';

const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'it is not permitted',
  EROFS: 'its file system is read-only',
  ENOSPC: 'the disk is full',
  ENOENT: 'it is gone',
};

/** Why a file that can be written cannot be replaced. */
const OBSTACLES: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied for its folder',
  EPERM: 'replacing it is not permitted, or its owner cannot be kept',
  EROFS: 'its folder is read-only',
  EBUSY: 'it is a mount point, which cannot be replaced',
};

const reasonOf = (thrown: unknown): string => REASONS[Object(thrown).code] ?? messageOf(thrown);

/**
 * Changes the file from `before` to `after`, or gives the reason why not. Unless the reason says otherwise, the old file is
 * then whole, and there is no other. Rejects only when aborted.
 */
export async function replaceFile(
  file: string,
  before: Uint8Array,
  after: Uint8Array,
  { signal, inPlace }: ReplaceOptions = {},
): Promise<string | undefined> {
  const { promises: fs, constants, readFileSync, realpathSync } = node.fs();
  try {
    const real = await fs.realpath(file);
    const old = await fs.stat(real);
    if (!old.isFile()) return 'it is no regular file';
    await fs.access(real, constants.W_OK);
    // The change follows in the same turn, so that no other edit of this process comes between.
    const lastLook = (): void => {
      signal?.throwIfAborted();
      if (realpathSync(file) !== real || !readFileSync(real).equals(before))
        throw new Error('it has changed since it was read');
    };
    if (inPlace !== true) return await renameOver(real, old, after, lastLook);
    lastLook();
    return overwrite(real, before, after);
  } catch (thrown) {
    signal?.throwIfAborted();
    return reasonOf(thrown);
  }
}

/** A reader sees all of the old file or all of the new one. */
async function renameOver(
  file: string,
  old: Stats,
  content: Uint8Array,
  lastLook: () => void,
): Promise<string | undefined> {
  const { promises: fs, renameSync } = node.fs();
  const { basename, dirname, join } = node.path();
  // Its name starts with a dot, so that it is no layer of its folder. Until it has the old rights, only its owner can open it.
  const temporary = join(dirname(file), `.${basename(file).slice(0, 50)}.${crypto.randomUUID()}.tmp`);
  let hasSameRights: boolean | undefined;
  try {
    const handle = await fs.open(temporary, 'wx', 0o600);
    try {
      const own = await handle.stat();
      if (own.uid !== old.uid || own.gid !== old.gid) await handle.chown(old.uid, old.gid);
      hasSameRights = await copyAccessRights(file, temporary, handle.fd);
      if (hasSameRights === false) throw new Error(`a new file would not have its ACL or security label; ${IN_PLACE}`);
      await handle.writeFile(content);
      await handle.chmod(old.mode & 0o7777);
      await handle.sync();
    } finally {
      await handle.close();
    }
    lastLook();
    renameSync(temporary, file);
  } catch (thrown) {
    await fs.rm(temporary, { force: true }).catch(() => {});
    const obstacle = OBSTACLES[Object(thrown).code];
    if (obstacle) return `${obstacle}; ${IN_PLACE}`;
    throw thrown;
  }
  // Makes the rename last. Not every system can, and the file has been replaced either way.
  await fs
    .open(dirname(file), 'r')
    .then((folder) => folder.sync().finally(() => folder.close()))
    .catch(() => {});
  // Under an ACL the group's bits are the most that any entry gives, and without it the group itself has them all.
  if (hasSameRights === undefined && (old.mode >> 3) & ~old.mode & 0o7)
    process.emitWarning(
      `No tool here can read ACLs. If ${JSON.stringify(file)} had one, it is lost and the file's group may have gained access. Install getfacl and setfacl, or ${IN_PLACE}.`,
    );
  return undefined;
}

/** The file is never empty in between, and gets its old content back after a failure. */
function overwrite(file: string, before: Uint8Array, after: Uint8Array): string | undefined {
  const fs = node.fs();
  const descriptor = fs.openSync(file, 'r+');
  const fill = (content: Uint8Array): void => {
    for (let at = 0; at < content.length; ) at += fs.writeSync(descriptor, content, at, content.length - at, at);
    fs.ftruncateSync(descriptor, content.length);
    fs.fsyncSync(descriptor);
  };
  try {
    fill(after);
    return undefined;
  } catch (thrown) {
    try {
      fill(before);
      return reasonOf(thrown);
    } catch {
      return `${reasonOf(thrown)}; its old content could not be put back, so it may be damaged`;
    }
  } finally {
    fs.closeSync(descriptor);
  }
}
