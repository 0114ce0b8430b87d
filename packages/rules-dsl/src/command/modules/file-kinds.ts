// What the path of a module says about it.

export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path);

/** Whether a file is part of an installed package. */
export const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);
