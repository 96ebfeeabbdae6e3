/** A reporter for `node --test` that gives only the totals, as JSON. */
export default async function* countReporter(events) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for await (const { type, data } of events) {
    if (type === 'test:fail' && data.details.error?.failureType !== 'subtestsFailed') counts.failed++;
    if (type === 'test:pass' && data.details.type !== 'suite') counts[data.skip ? 'skipped' : 'passed']++;
  }
  yield JSON.stringify(counts);
}
