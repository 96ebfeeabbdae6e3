/** Loads the parts of the library that one viewer needs, and reports those that fail. */
import type { Problem } from '../../support/problems.js';
import type { Resource } from '../../support/resource.js';

type Wanted = Resource<unknown>;

export interface LoaderHost {
  track(task: Promise<unknown>, signal: AbortSignal): void;
  /** Something that no pass has waited for has come. `isRequired` means that the graph was drawn without it. */
  arrived(isRequired: boolean): void;
  setProblems(problems: Problem[]): void;
}

export class Loader {
  private wanted = new Set<Wanted>();
  private round = new AbortController();

  constructor(private readonly host: LoaderHost) {}

  /** Forgets what was wanted, so that a request that hangs holds up only those passes that need it. */
  reset(): void {
    this.round.abort();
    this.round = new AbortController();
    this.wanted = new Set();
  }

  /** Waits for parts that the graph needs. One that has failed before is tried again, without waiting. */
  async require(parts: Wanted[]): Promise<void> {
    for (const part of parts) this.wanted.add(part);
    this.retry(parts);
    await Promise.all(parts.filter(({ problem }) => !problem).map((part) => part.load()));
  }

  /** Asks for parts that the graph does not wait for. */
  request(parts: Wanted[]): void {
    for (const part of parts) this.wanted.add(part);
    for (const part of parts) if (!part.problem || part.loading || part.isRetryDue) this.watch(part, false);
  }

  retry(resources: Wanted[]): void {
    for (const each of resources)
      if (each.problem && (each.loading || each.isRetryDue)) this.watch(each, true);
  }

  publish(): void {
    this.host.setProblems([...this.wanted].flatMap(({ problem }) => problem ?? []));
  }

  private watch(resource: Wanted, isRequired: boolean): void {
    const { signal } = this.round;
    const loading = resource.load().then((value) => {
      if (signal.aborted) return;
      if (value === undefined) this.publish();
      else this.host.arrived(isRequired);
    });
    this.host.track(loading, signal);
  }
}
