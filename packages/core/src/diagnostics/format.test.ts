import { expect, test } from 'vitest';
import { thrownBy } from '../../../../test/support.js';
import { Digester, formatDiagnostics } from '../index.js';

function problems(xml, file = 'conf/server.xml') {
  const digester = new Digester();
  digester.addObjectCreate(
    'Connector',
    class {
      port = 0;
      keystorePass = '';
    },
  );
  digester.addSetProperties('Connector');
  digester.setRulesValidation('error');
  return thrownBy(() => digester.parse(xml, { file }));
}

test('a frame shows the line, masked, with the fix', () => {
  expect(formatDiagnostics(problems(`${'\n'.repeat(11)}    <Connector prot="8080" keystorePass="hunter2"/>`))).toBe(
    [
      'error[unknown-attribute]: <Connector> has no attribute "prot"',
      '  ┌─ conf/server.xml:12:16',
      '12│     <Connector prot="8080" keystorePass="•••"/>',
      '  │                ^^^^ did you mean "port"?',
    ].join('\n'),
  );
});

test('a long line is cut around the mistake', () => {
  const frame = formatDiagnostics(problems(`<Connector${' '.repeat(5000)}prot="1"${' '.repeat(5000)}/>`));
  expect(frame).toMatch(/… +prot="1" +…/);
  expect(frame.length).toBeLessThan(600);
});

test('text of the file cannot steer a terminal or a workflow', () => {
  const diagnostics = problems('<Connector port="&#10;::error::x\u009b31m\u202e"/>', 'a,b:\u001b[2J.xml');
  expect(formatDiagnostics(diagnostics).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(formatDiagnostics(diagnostics, { format: 'github' })).toMatch(
    /^::error file=a%2Cb%3A[^,]*,line=1,col=12,title=invalid-value::[^\n]*$/,
  );
});

test('JSON holds the diagnostics as they are, and colour is only on request', () => {
  const diagnostics = problems('<Connector prot="1"/>');
  expect(JSON.parse(formatDiagnostics(diagnostics, { format: 'json' }))).toEqual(diagnostics);
  expect(formatDiagnostics(diagnostics, { color: true })).toContain('\u001b[1;31merror');
});
