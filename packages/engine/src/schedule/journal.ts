const CAPACITY = 4096;

/**
 * The keys at which something has changed lately: paths of files and keys of items alike. A task that was up to date
 * at some position need look only at the keys since then, so a rebuild costs what the change costs.
 */
export class Journal {
  #keys: string[] = [];
  #start = 0;

  get position(): number {
    return this.#start + this.#keys.length;
  }

  add(key: string): void {
    if (this.#keys.length === CAPACITY) this.reset();
    this.#keys.push(key);
  }

  /** Anything may have changed. */
  reset(): void {
    this.#start = this.position + 1;
    this.#keys = [];
  }

  /** `undefined` if it does not reach back that far. */
  since(position: number | undefined): Set<string> | undefined {
    if (position === undefined || position < this.#start) return undefined;
    return new Set(this.#keys.slice(position - this.#start));
  }
}
