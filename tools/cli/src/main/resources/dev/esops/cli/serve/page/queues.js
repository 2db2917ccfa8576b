// What is running, and what waits in the queues of microtasks and timers.

import { byId, element, fill } from './dom.js';

/** They are shown only for a script that uses them. `now` is how they stood as the current expression began. */
export function showQueues(report, now) {
  const isUsed = report.walk.queues.length > 1;
  byId('queues').hidden = !now || !isUsed;
  if (!now) return;
  fill(byId('running'), now.running);
  fill(byId('microtasks'), queue(now.microtasks));
  fill(byId('timers'), queue(now.timers));
}

function queue(tasks) {
  if (tasks.length === 0) return element('span.none', {}, 'none');
  return element('ol', {}, tasks.map((task) => element('li', {}, task)));
}
