import { problemOf, type Problem } from './problems.js';

/** After this many failures, a resource is asked for at most once in `PAUSE_MS`, so that a feed does not flood a server. */
const PROMPT_RETRIES = 5;
const PAUSE_MS = 30_000;

/** Something that is fetched when it is first needed, and again if that has failed. */
export class Resource<T> {
  value?: T;
  /** Why the last request failed. It stays set while another is under way. */
  problem?: Problem;
  /** Set while a request is under way. */
  loading?: Promise<T | undefined>;
  private failures = 0;
  private failedAt = 0;

  /** `request` is given the number of failures so far. */
  constructor(private readonly request: (failures: number) => Promise<T>) {}

  get isRetryDue(): boolean {
    const hasPaused = this.failures < PROMPT_RETRIES || performance.now() > this.failedAt + PAUSE_MS;
    return !!this.problem && !this.loading && hasPaused;
  }

  /** Resolves to undefined if the request fails. */
  load(): Promise<T | undefined> {
    return this.value === undefined ? (this.loading ??= this.attempt()) : Promise.resolve(this.value);
  }

  private async attempt(): Promise<T | undefined> {
    try {
      this.value = await this.request(this.failures);
      this.problem = undefined;
    } catch (thrown) {
      this.problem = problemOf(thrown, 'load-failed', 'A file could not be loaded');
      this.failures++;
      this.failedAt = performance.now();
    }
    this.loading = undefined;
    return this.value;
  }
}
