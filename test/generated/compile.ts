// Has zod compile every schema that is made after this.
import 'zod/compile';
