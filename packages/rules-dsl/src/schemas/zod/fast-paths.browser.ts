// zod's compiler is a tenth of a bundle, and pays only for files of megabytes.
export const compile: undefined = undefined;
export const validate: undefined = undefined;
