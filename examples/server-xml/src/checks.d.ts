// Not part of what is published, so that it turns nothing on in a user's project.
import 'ts-digester';

declare module 'ts-digester' {
  interface Checks {
    literals: true;
    links: true;
  }
}
