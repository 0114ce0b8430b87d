// Gives a new file the access rights that Node has no call for, with the tools of the system.

/** What a tool prints, or nothing if it is missing or fails. */
async function run(tool: string, ...args: string[]): Promise<string | undefined> {
  const { execFile } = process.getBuiltinModule('node:child_process');
  const { promisify } = process.getBuiltinModule('node:util');
  try {
    return (await promisify(execFile)(tool, args, { windowsHide: true })).stdout;
  } catch {
    return undefined;
  }
}

/** The entries of a POSIX ACL with commas between them. A file without one has three, which are its mode. */
async function posixAclOf(file: string): Promise<string | undefined> {
  const text = await run('getfacl', '--omit-header', '--numeric', '--no-effective', '--', file);
  return text?.trim().replaceAll('\n', ',');
}

/** A `+` if the file has an ACL, and its SELinux label less the user, which decides nothing. */
async function marksOf(file: string): Promise<string | undefined> {
  // The `ls` of BusyBox, which shows no `+`, fails on the long options.
  const line = await run('ls', '-dn', '--context', '--quoting-style=c', '--', file);
  return line
    ?.match(/^.{10}(\+?)\S*(?: +\d+){3} +(?:[^:\s]+(:\S+))?/)
    ?.slice(1)
    .join('');
}

/** The ACL on macOS and Windows, where it can be compared but not copied. */
async function otherAclOf(file: string): Promise<string | undefined> {
  const isWindows = process.platform === 'win32';
  const text = await (isWindows
    ? run(`${process.env.SystemRoot}\\System32\\icacls.exe`, file)
    : run('/bin/ls', '-lde', '--', file));
  return text && (text.match(isWindows ? /\S+:\(.*/g : /^ *\d+: .*/gm) ?? []).join();
}

/** Whether both files have the same rights afterwards, or nothing if no tool can tell. */
async function copyOnLinux(from: string, to: string, descriptor: number): Promise<boolean | undefined> {
  // Not by its name, for which whoever may write to the folder could put a link to any other file.
  const self = await process
    .getBuiltinModule('node:fs')
    .promises.realpath('/proc/self')
    .catch(() => '/proc/self');
  const open = `${self}/fd/${descriptor}`;
  const [acl, marks] = await Promise.all([posixAclOf(from), marksOf(from)]);
  // This also drops what the folder's default ACL gave, which not every `cp` does.
  if (acl) await run('setfacl', `--set=${acl}`, '--', open);
  const copy = ['--attributes-only', '--preserve=all', '--no-preserve=ownership,timestamps,links'];
  const isCopied = (await run('cp', ...copy, '--', from, open)) !== undefined;
  if (marks !== undefined && marks !== (await marksOf(to))) return false;
  if (acl) return acl === (await posixAclOf(to));
  // A `+` on both does not say that they have the same entries.
  return marks === undefined ? undefined : isCopied || !marks.startsWith('+');
}

/**
 * Copies the ACL, the SELinux label and other extended attributes to the file `to`, which is open as `descriptor`.
 * Whether the first two are the same afterwards, or nothing if no tool can tell.
 */
export async function copyAccessRights(from: string, to: string, descriptor: number): Promise<boolean | undefined> {
  if (process.platform === 'linux') return copyOnLinux(from, to, descriptor);
  const acl = await otherAclOf(from);
  return acl === undefined ? undefined : acl === (await otherAclOf(to));
}
