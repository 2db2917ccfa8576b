// Joins the parts of the server's answer into one report for each edition.

const made = new WeakMap();

/** Each edition's explanation, with its `walk`, its `title`, and the report `before` it. */
export function reportsOf(answer, editions) {
  if (!made.has(answer)) {
    const reports = [];
    for (const [index, explained] of answer.comparison.editions.entries()) {
      const before = reports.at(-1);
      const { title, year } = editions.find(({ id }) => id === explained.edition) ?? {};
      const differs = before !== undefined && before.group !== explained.group;
      reports.push({ ...explained, walk: answer.walks[index], title, year, before, differs });
    }
    made.set(answer, reports);
  }
  return made.get(answer);
}

/** The report's outline, whose nodes hold their `call`, and their `step` if they are steps. */
export function outlineOf(report, allSteps) {
  const calls = [];
  const collect = (call) => {
    const { algorithm, ...place } = report.walk.calls[calls.length];
    calls.push({ ...call, ...report.walk.algorithms[algorithm], place });
    call.steps.forEach((step) => step.calls.forEach(collect));
  };
  report.trace.forEach(collect);
  const resolve = (node) => ({
    ...node,
    id: `${node.call}.${node.step}`,
    call: calls[node.call],
    step: calls[node.call].steps[node.step],
    children: (node.children ?? []).map(resolve),
  });
  return (allSteps ? report.walk.all : report.walk.mattered).map(resolve);
}

/** The result in a word or two: the value, or the name of the error. */
export const shortAnswer = (report) => report.error ?? report.answer;

export const citation = (call) => (/^\d/.test(call.clause) ? `§${call.clause}` : call.clause);
