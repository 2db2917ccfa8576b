// Reads the server's report on one edition.

/** The report's outline, whose nodes hold their `call`, and their `step` if they are steps; or a `remark`. */
export function outlineOf(report, allSteps) {
  const calls = [];
  const collect = (call) => {
    const { algorithm, queues, ...place } = report.walk.calls[calls.length];
    calls.push({ ...call, ...report.walk.algorithms[algorithm], queues: report.walk.queues[queues], place });
    call.steps.forEach((step) => step.calls.forEach(collect));
  };
  report.trace.forEach(collect);
  const resolve = (node) => node.remark ? node : ({
    ...node,
    id: `${node.call}.${node.step}`,
    call: calls[node.call],
    step: calls[node.call].steps[node.step],
    children: (node.children ?? []).map(resolve),
  });
  return (allSteps ? report.walk.all : report.walk.mattered).map(resolve);
}
