import { type Blob, hashOf } from "../cache/blob.ts";
import type { Blobs } from "../cache/blobs.ts";
import type { Shelf } from "../cache/shelf.ts";
import { messageOf } from "../errors.ts";
import type { Source } from "../events.ts";
import { fingerprint } from "../fingerprint.ts";
import type { Fetched } from "../run/host.ts";
import { ensure } from "../support.ts";

/** The last good answer to a request. */
export interface StoredResponse {
  readonly status: number;
  readonly headers: [string, string][];
  readonly blob: Blob;
  /** The headers with which to ask whether it still holds. */
  readonly validators: Record<string, string>;
  readonly checkedAt: number;
}

export type FetchSource = Extract<Source, { 0: "fetch" }>;
type RequestHeaders = Readonly<Record<string, string>>;

/** What stays the same from a watch build to its continuation. */
export interface Answers {
  readonly time: number;
  readonly fetched: Map<string, Promise<Fetched & { warning?: string }>>;
}

/** Other headers, such as `date`, change while the content does not, and may hold secrets. */
const KEPT_HEADERS = ["content-type", "link"];

/** One build's requests. Each is made once. */
export class Remote {
  /** The stored responses that this build needed. */
  readonly used: Set<string> = new Set();
  readonly #responses: Shelf<StoredResponse>;
  readonly #blobs: Blobs;
  readonly #answers: Answers;
  readonly #signal: AbortSignal;
  readonly #force: boolean;

  constructor(
    responses: Shelf<StoredResponse>,
    blobs: Blobs,
    { answers, signal, force }: { answers: Answers; signal: AbortSignal; force: boolean },
  ) {
    this.#force = force;
    this.#responses = responses;
    this.#blobs = blobs;
    this.#answers = answers;
    this.#signal = signal;
  }

  /** Without `headers`, this checks a stored read. If the request had some, only its callback can repeat it. */
  get([, url, request]: FetchSource, headers?: RequestHeaders): Promise<Fetched & { warning?: string }> | undefined {
    const { maxAge, timeout, secret } = JSON.parse(request) as { maxAge: string; timeout: number; secret?: string };
    const id = fingerprint(`${url} ${secret}`);
    const stored = this.#responses.get(id);
    const age = this.#answers.time - (stored?.checkedAt ?? Number.NaN);
    this.used.add(id);
    if (stored && !this.#force && age >= 0 && age < Number(maxAge) * 1000) return Promise.resolve(answerOf(stored));
    if (secret !== undefined && !headers) return this.#answers.fetched.get(id);
    return ensure(this.#answers.fetched, id, () => this.#request(id, url, headers ?? {}, timeout));
  }

  async #request(
    id: string,
    url: string,
    headers: RequestHeaders,
    seconds: number,
  ): Promise<Fetched & { warning?: string }> {
    const stored = this.#responses.get(id);
    const fallBack = (last: StoredResponse, problem: string): Fetched & { warning: string } => {
      const when = new Date(last.checkedAt).toISOString().slice(0, 16).replace("T", " ");
      return {
        ...answerOf(last),
        warning: `${url.replace(/\?.*/, "")} could not be fetched (${problem}); using the copy of ${when} UTC`,
      };
    };
    const timeout = AbortSignal.timeout(Math.ceil(seconds * 1000));
    let response: Response;
    let body: Uint8Array;
    try {
      const signal = AbortSignal.any([this.#signal, timeout]);
      response = await fetch(url, { headers: { ...stored?.validators, ...headers }, signal });
      body = new Uint8Array(await response.arrayBuffer());
    } catch (error) {
      const problem = timeout.aborted ? `no answer in ${seconds} seconds` : messageOf((error as Error).cause ?? error);
      return stored ? fallBack(stored, problem) : { fingerprint: fingerprint(problem), problem };
    }
    const { status } = response;
    if (stored && (status >= 500 || status === 429 || status === 408)) return fallBack(stored, `status ${status}`);
    const checkedAt = this.#answers.time;
    const fresh =
      stored && status === 304 ? { ...stored, checkedAt } : { ...this.#keep(response, body, stored), checkedAt };
    this.#blobs.flush();
    if (fresh.status < 300) this.#responses.set(id, fresh);
    // An outage must not bring back what the server has withdrawn.
    if (status === 404 || status === 410) this.#responses.delete(id);
    return answerOf(fresh);
  }

  #keep({ status, headers }: Response, body: Uint8Array, stored?: StoredResponse): Omit<StoredResponse, "checkedAt"> {
    const [etag, date] = [headers.get("etag"), headers.get("last-modified")];
    return {
      status,
      headers: [...headers].filter(([name]) => KEPT_HEADERS.includes(name)),
      blob: stored && hashOf(stored.blob) === fingerprint(body) ? stored.blob : this.#blobs.put(body),
      validators: { ...(etag && { "if-none-match": etag }), ...(date && { "if-modified-since": date }) },
    };
  }
}

function answerOf({ status, headers, blob }: StoredResponse): Fetched {
  return { status, headers, blob, fingerprint: fingerprint(JSON.stringify([status, headers, hashOf(blob)])) };
}
