import { fork } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median of the ratios within each turn, which cancels the drift of a shared machine. */
export const medianRatio = (times, base) => median(times.map((time, turn) => time / base[turn]));

const answer = (child) =>
  new Promise((resolve, reject) => {
    const fail = () => reject(new Error(`${child.spawnargs.join(' ')} failed`));
    child.once('exit', fail).once('message', (message) => {
      child.off('exit', fail);
      resolve(message);
    });
  });

/** Has each `[contender, file]` load once in every turn, after `warmUps` turns that do not count. `flags` are for Node. */
export async function takeTurns(entries, turns, warmUps, flags = []) {
  const results = [];
  try {
    for (const entry of entries) {
      const child = fork(join(import.meta.dirname, 'measure.mjs'), entry, {
        execArgv: ['--max-old-space-size=8192', ...flags],
      });
      results.push({ child, ...(await answer(child)), times: [] });
    }
    for (let turn = -warmUps; turn < turns; turn++) {
      for (const { child, times } of results) {
        child.send('go');
        const time = await answer(child);
        if (turn >= 0) times.push(time);
        // Its collector may still be at work on the other core.
        await setTimeout(time / 20);
      }
    }
  } finally {
    for (const { child } of results) child.kill();
  }
  return results;
}
