// The schemas of Java's types.
import * as z from 'zod';

/** Tomcat reads any word but "true" as false, so "yes" and "on" would mean the opposite of what they say. */
export const flag: z.ZodType<boolean, string> = z.codec(z.string(), z.boolean(), {
  decode(text, { issues }) {
    if (!/^(?:true|false|no|off|0)$/i.test(text)) {
      const params = { code: 'invalid-value', help: 'write true or false: Tomcat would read this as false' };
      issues.push({
        code: 'custom',
        input: text,
        message: `must be true or false, not ${JSON.stringify(text)}`,
        params,
      });
    }
    return text.toLowerCase() === 'true';
  },
  encode: String,
});

export const int: z.ZodType<number> = z.int32();
export const long: z.ZodType<number | bigint> = z.union([z.int(), z.int64()]);
export const port: z.ZodType<number> = z.int().min(-1).max(65535);
