import { execFileSync, spawnSync } from 'node:child_process';
import fs, {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { folderWith } from '../../../../../test/support.js';
import { filePath, fromSchema } from '../../index.js';
import { editFile, fixFile } from '../index.js';
import { replaceFile } from './replace-file.js';

const rules = fromSchema('c', z.object({ n: z.int().refine(async (n) => n < 10), logs: filePath() }));
const FILE = '<c n="1" logs="logs"/>';
const setTo = (n) => (c) => {
  c.n = n;
};

test('follows a link, and keeps the mode and relative paths', async () => {
  const folder = folderWith({ 'real.xml': FILE });
  const [real, link] = [join(folder, 'real.xml'), join(folder, 'link.xml')];
  chmodSync(real, 0o640);
  symlinkSync('real.xml', link);
  await editFile(rules, link, setTo(2));
  expect([readFileSync(real, 'utf8'), statSync(real).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([
    FILE.replace('1', '2'),
    0o640,
    true,
  ]);
  expect(readdirSync(folder)).toEqual(['link.xml', 'real.xml']);
});

test('without a change the file is not touched', async () => {
  const file = join(folderWith({ 'c.xml': FILE }), 'c.xml');
  const { ino } = statSync(file);
  await editFile(rules, file, setTo(1));
  expect(statSync(file).ino).toBe(ino);
});

test('a failure leaves the file whole, and no other', async () => {
  const folder = folderWith({ 'c.xml': FILE });
  const file = join(folder, 'c.xml');
  const codeOf = (edit) =>
    edit.then(
      () => 'none',
      ({ diagnostics }) => diagnostics[0].code,
    );
  expect(await codeOf(editFile(rules, file, setTo(11)))).toBe('validation');
  expect(await codeOf(editFile(rules, join(folder, 'none.xml'), setTo(2)))).toBe('unreadable');
  expect(readFileSync(file, 'utf8')).toBe(FILE);
  const meanwhile = (c) => {
    c.n = 2;
    writeFileSync(file, `${FILE} `);
  };
  expect(await codeOf(editFile(rules, file, meanwhile))).toBe('not-writable');
  expect([readFileSync(file, 'utf8'), readdirSync(folder)]).toEqual([`${FILE} `, ['c.xml']]);
});

test.each([false, true])('of two edits at once, none is lost in silence (inPlace: %s)', async (inPlace) => {
  const file = join(folderWith({ 'c.xml': FILE }), 'c.xml');
  let arrive = () => {};
  const both = new Promise((resolve) => {
    let count = 0;
    arrive = () => ++count === 2 && resolve();
  });
  const results = await Promise.allSettled(
    [2, 3].map((n) =>
      editFile(
        rules,
        file,
        (c) => {
          c.n = n;
          arrive();
          return both;
        },
        { inPlace },
      ),
    ),
  );
  expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
});

const [OLD, NEW] = [Buffer.from('the old'), Buffer.from('new')];
const isRoot = process.getuid?.() === 0;
const replace = (file, options = {}) => replaceFile(file, OLD, NEW, options);
const failure = (code) => () => {
  throw Object.assign(new Error(code), { code });
};
const sh = (tool, ...args) => execFileSync(tool, args, { encoding: 'utf8', stdio: 'pipe', env: { PATH } });
const { PATH } = process.env;

/** A file whose name looks like an option. */
function oldFile(mode = 0o640) {
  const file = join(folderWith({ '-c $x.xml': OLD }), '-c $x.xml');
  chmodSync(file, mode);
  return file;
}

const expectUntouched = (file) =>
  expect([readFileSync(file), readdirSync(dirname(file))]).toEqual([OLD, ['-c $x.xml']]);

/** Leaves only these tools to be found. Gives their folder. */
function onlyTools(...names) {
  const folder = folderWith();
  for (const name of names) symlinkSync(sh('sh', '-c', `command -v ${name}`).trim(), join(folder, name));
  vi.stubEnv('PATH', folder);
  return folder;
}

/** Shows `look` each file or folder that is opened. */
function onOpen(look) {
  const { open } = fs.promises;
  vi.spyOn(fs.promises, 'open').mockImplementation(async (path, ...rest) => {
    const handle = await open(path, ...rest);
    look(handle, path);
    return handle;
  });
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

describe('by renaming', () => {
  test('syncs the new content before the rename, and the folder after it', async () => {
    const file = oldFile();
    const synced = [];
    onOpen((handle, path) =>
      vi.spyOn(handle, 'sync').mockImplementation(async () => {
        synced.push([path === dirname(file) ? 'folder' : readFileSync(path), readFileSync(file)]);
      }),
    );
    await replace(file);
    expect(synced).toEqual([
      [NEW, OLD],
      ['folder', NEW],
    ]);
  });

  test('the temporary file starts as one that only its owner can open', async () => {
    const modes = [];
    onOpen((_handle, path) => modes.push(statSync(path).mode & 0o777));
    await replace(oldFile());
    expect(modes[0]).toBe(0o600);
  });

  test.runIf(isRoot)('keeps the owner and the group', async () => {
    const file = oldFile();
    chownSync(file, 1234, 5678);
    expect(await replace(file)).toBeUndefined();
    expect(statSync(file)).toMatchObject({ uid: 1234, gid: 5678 });
  });

  test.runIf(process.platform === 'linux').each([
    [0o644, 0],
    [0o600, 0],
    [0o640, 1],
    [0o664, 1],
  ])('without any tool, keeps the mode %i and warns %i times that the group may gain', async (mode, count) => {
    const file = oldFile(mode);
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onlyTools();
    await replace(file);
    expect([readFileSync(file), statSync(file).mode & 0o777, warn.mock.calls.length]).toEqual([NEW, mode, count]);
  });

  test('a mount point is to be written in place', async () => {
    const file = oldFile();
    vi.spyOn(fs, 'renameSync').mockImplementation(failure('EBUSY'));
    expect(await replace(file)).toMatch(/mount point.*inPlace: true/);
    expectUntouched(file);
  });
});

describe.each([false, true])('with inPlace: %s', (inPlace) => {
  test('another hard link has the new content only in place', async () => {
    const file = oldFile();
    linkSync(file, `${file}2`);
    expect(await replace(file, { inPlace })).toBeUndefined();
    expect([readFileSync(file), readFileSync(`${file}2`)]).toEqual([NEW, inPlace ? NEW : OLD]);
  });

  test('refuses a file that has changed, is gone, is a folder or is read-only', async () => {
    const file = oldFile();
    expect(await replaceFile(file, Buffer.from('other'), NEW, { inPlace })).toBe('it has changed since it was read');
    expect(await replace(`${file}2`, { inPlace })).toBe('it is gone');
    expect(await replace(dirname(file), { inPlace })).toBe('it is no regular file');
    // Root may write any file.
    if (isRoot) vi.spyOn(fs.promises, 'access').mockImplementation(failure('EACCES'));
    chmodSync(file, 0o444);
    expect(await replace(file, { inPlace })).toBe('permission is denied');
    expectUntouched(file);
  });

  test('refuses a link that has come to lead elsewhere', async () => {
    const [file, link] = [oldFile(), join(folderWith(), 'link')];
    symlinkSync(file, link);
    vi.spyOn(fs.promises, 'access').mockImplementation(async () => {
      fs.rmSync(link);
      symlinkSync(oldFile(), link);
    });
    expect(await replace(link, { inPlace })).toBe('it has changed since it was read');
    expectUntouched(file);
  });

  test('rejects when aborted', async () => {
    const file = oldFile();
    await expect(replace(file, { inPlace, signal: AbortSignal.abort('stop') })).rejects.toBe('stop');
    expectUntouched(file);
  });

  test('editFile and fixFile take the option', async () => {
    const file = join(folderWith({ 'c.xml': FILE.replace('logs=', 'lgos=') }), 'c.xml');
    for (const write of [() => fixFile(rules, file, { inPlace }), () => editFile(rules, file, setTo(2), { inPlace })]) {
      const { ino } = statSync(file);
      await write();
      expect(statSync(file).ino === ino).toBe(inPlace);
    }
    expect(readFileSync(file, 'utf8')).toBe(FILE.replace('1', '2'));
  });
});

describe('in place', () => {
  test('syncs the new content', async () => {
    const file = oldFile();
    const synced = [];
    vi.spyOn(fs, 'fsyncSync').mockImplementation(() => synced.push(readFileSync(file)));
    await replace(file, { inPlace: true });
    expect(synced).toEqual([NEW]);
  });

  test('a failure midway puts the old content back, or says that it could not', async () => {
    const file = oldFile();
    const { writeSync } = fs;
    const write = vi
      .spyOn(fs, 'writeSync')
      .mockImplementationOnce((descriptor, content) => writeSync(descriptor, content, 0, 2, 0))
      .mockImplementationOnce(failure('ENOSPC'));
    expect(await replace(file, { inPlace: true })).toBe('the disk is full');
    expectUntouched(file);
    write.mockImplementation(failure('ENOSPC'));
    expect(await replace(file, { inPlace: true })).toMatch(/^the disk is full.*may be damaged$/);
  });
});

/** Whether the tool is there, the file system takes what it sets, and `cp` is GNU's. */
function canSet(tool, ...args) {
  const folder = fs.mkdtempSync(join(tmpdir(), 'probe-'));
  const { status } = spawnSync(tool, [...args, folder]);
  fs.rmdirSync(folder);
  return status === 0 && `${spawnSync('cp', ['--version']).stdout}`.includes('GNU');
}

describe.runIf(canSet('setfacl', '-m', 'u:1234:r'))('an ACL', () => {
  const aclOf = (file) => sh('getfacl', '-cn', file);

  function fileWith({ own, inherited }) {
    const file = oldFile();
    if (own) sh('setfacl', '-m', 'u:1234:r,g::-', file);
    if (inherited) sh('setfacl', '-m', 'd:u:5678:rw', dirname(file));
    return file;
  }

  describe.each([{ own: true }, { inherited: true }, { own: true, inherited: true }])('%j', (acls) => {
    test.each(['getfacl setfacl ls cp', 'getfacl setfacl', ...(acls.own ? ['ls cp'] : [])])(
      'stays as it is with %s',
      async (tools) => {
        const file = fileWith(acls);
        const acl = aclOf(file);
        onlyTools(...tools.split(' '));
        expect(await replace(file)).toBeUndefined();
        expect([readFileSync(file), aclOf(file)]).toEqual([NEW, acl]);
      },
    );

    test.each(['getfacl', 'ls'])('is refused with only %s, and kept in place', async (tool) => {
      const file = fileWith(acls);
      const acl = aclOf(file);
      onlyTools(tool);
      expect(await replace(file)).toMatch(/ACL.*inPlace: true/);
      expectUntouched(file);
      expect(await replace(file, { inPlace: true })).toBeUndefined();
      expect([readFileSync(file), aclOf(file)]).toEqual([NEW, acl]);
    });
  });

  test('does not go to a file that a link in place of the temporary one leads to', async () => {
    const [file, other] = [fileWith({ own: true }), oldFile(0o600)];
    const acl = aclOf(other);
    onOpen((_handle, path) => {
      if (path === dirname(file)) return;
      fs.rmSync(path);
      symlinkSync(other, path);
    });
    expect(await replace(file)).toMatch(/ACL/);
    expect(aclOf(other)).toBe(acl);
  });
});

test.runIf(canSet('setfattr', '-n', 'user.a'))('keeps extended attributes, but not the time', async () => {
  const file = oldFile();
  sh('setfattr', '-n', 'user.a', '-v', 'b', file);
  fs.utimesSync(file, 1, 1);
  await replace(file);
  expect([readFileSync(file), sh('getfattr', '--only-values', '-n', 'user.a', file)]).toEqual([NEW, 'b']);
  expect(statSync(file).mtimeMs).toBeGreaterThan(1000);
});

test.runIf(process.platform === 'linux').each([
  ['unconfined_u:object_r:secret_t:s0', undefined],
  ['system_u:object_r:etc_t:s0', expect.stringMatching(/security label/)],
])('a new file with the SELinux label %s', async (label, reason) => {
  const ls = `#!/bin/sh
case "$*" in *.tmp) label=${label};; *) label=system_u:object_r:secret_t:s0;; esac
echo "-rw-r-----. 1 0 0 $label 7 Jan  1 10:00 name"`;
  writeFileSync(join(onlyTools(), 'ls'), ls, { mode: 0o755 });
  expect(await replace(oldFile())).toEqual(reason);
});
