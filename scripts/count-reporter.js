/** A reporter for `node --test` that gives only the totals, as JSON. */
export default async function* countReporter(events) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for await (const { type, data } of events) {
    const failed = type === 'test:fail' && data.details.error?.failureType !== 'subtestsFailed';
    const passed = type === 'test:pass' && data.details.type !== 'suite';
    // A test that is marked as still to do is no pass, whatever its outcome.
    if (failed || passed) counts[data.skip || data.todo ? 'skipped' : failed ? 'failed' : 'passed']++;
  }
  yield JSON.stringify(counts);
}
