import { create, defineRules } from 'ts-digester';
import { Catalina, StandardServer } from 'ts-digester/catalina';
import { is } from './model.test-d.js';

const rules = defineRules({ Server: create(StandardServer).props().setNext('setServer') });
is<Catalina>()(rules.parse('<Server port="1"/>', { root: new Catalina() }));
