import { create, lazy, type ObjectNode, type RuleNode } from 'ts-digester';
import { nestedRealms } from '../checks/classes.js';
import { CredentialHandler, Realm } from '../model/parts.js';
import { byClass } from './by-class.js';

const credentialHandler: ObjectNode<CredentialHandler> = byClass(
  'CredentialHandler',
  create(CredentialHandler),
).children({
  CredentialHandler: lazy((): RuleNode<CredentialHandler> => credentialHandler).into('credentialHandlers'),
});

/** A `<Realm>`, with the realms and the credential handler in it. */
export const realmNode: ObjectNode<Realm> = byClass('Realm', create(Realm))
  .validate(nestedRealms)
  .children({
    Realm: lazy((): RuleNode<Realm> => realmNode).into('realms'),
    CredentialHandler: credentialHandler.into('credentialHandler'),
  });
