// All of zod, for code that is generated and then tried out.
export * as z from 'zod';
