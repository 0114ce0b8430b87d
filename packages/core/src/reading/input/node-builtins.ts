// Node's modules, fetched only when a file is read, so that parsing a string or bytes works without them.

export const crypto = (): typeof import('node:crypto') => process.getBuiltinModule('node:crypto');
export const fs = (): typeof import('node:fs') => process.getBuiltinModule('node:fs');
export const path = (): typeof import('node:path') => process.getBuiltinModule('node:path');
export const url = (): typeof import('node:url') => process.getBuiltinModule('node:url');

/** Whether those can be had, which in a browser they cannot. */
export const hasNode = (): boolean => typeof process !== 'undefined' && typeof process.getBuiltinModule === 'function';
