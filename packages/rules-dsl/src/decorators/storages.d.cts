/** Those of the copy that we import: first that of the build which Node takes, then those which bundlers take. */
export function storagesOfBuilds(): Iterable<unknown>;

/** Those of all the copies that Node has loaded, each with its file. A bundle has none. */
export function loadedStorages(): [file: string, storage: unknown][];
