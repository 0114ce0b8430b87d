// Finds the objects in which class-transformer keeps its decorators. Its entry point does not export them, and each of its
// builds has its own. This is CommonJS, since only a `require` within `try` may fail, in Node and in bundlers alike.

exports.storagesOfBuilds = function* storagesOfBuilds() {
  try {
    yield require('class-transformer/cjs/storage.js').defaultMetadataStorage;
  } catch {}
  try {
    yield require('class-transformer/esm5/storage.js').defaultMetadataStorage;
  } catch {}
  try {
    yield require('class-transformer/esm2015/storage.js').defaultMetadataStorage;
  } catch {}
  // An ES bundle that leaves class-transformer outside has no `require`, so one is made for the program and for its folder.
  for (const base of [globalThis.process?.argv?.[1], `${globalThis.process?.cwd?.()}/`]) {
    try {
      const load = process.getBuiltinModule('node:module').createRequire(base);
      yield load('class-transformer/cjs/storage.js').defaultMetadataStorage;
    } catch {}
  }
};

exports.loadedStorages = function loadedStorages() {
  try {
    const cache = require.cache;
    return Object.keys(cache)
      .filter((file) => /[\\/]storage\.js$/.test(file) && cache[file].loaded)
      .map((file) => [file, cache[file].exports?.defaultMetadataStorage]);
  } catch {
    return [];
  }
};
