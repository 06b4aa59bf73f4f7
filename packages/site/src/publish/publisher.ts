import { setTimeout as sleep } from "node:timers/promises";
import {
  BuildError,
  ensure,
  type Finished,
  type Ledger,
  type Listener,
  messageOf,
  systemCode,
  TessenError,
  TICK_MS,
} from "@tessen/engine";
import type { Settings } from "../settings.ts";
import { BasePath } from "./base-path.ts";
import { Conflicts } from "./conflicts.ts";
import { Delivery, type Extent } from "./delivery.ts";

/** Makes `dist` hold what a build gave: it checks everything first, and then changes only what differs. */
export class Publisher {
  readonly #settings: Settings;
  readonly #backups: string;
  readonly #conflicts = new WeakMap<Ledger, Conflicts>();
  /** The ledger that `dist` was last made equal to, under this base path. */
  #last: { ledger: Ledger; base: string } | undefined;

  /** `backups` is the folder for files that an output replaces, though Tessen did not write them. */
  constructor(settings: Settings, backups: string) {
    this.#settings = settings;
    this.#backups = backups;
  }

  async publish(finished: Finished, extent: Extent, listen: Listener): Promise<void> {
    const { dist, base } = this.#settings;
    const ledger = finished.ledger();
    const failures = ensure(this.#conflicts, ledger, () => new Conflicts(ledger)).find();
    if (failures.length > 0) throw new BuildError(failures);

    const basePath = new BasePath(base, ledger.claims.keys());
    const isCurrent = this.#last?.ledger === ledger && this.#last.base === basePath.fingerprint;
    try {
      const delivery = new Delivery({ dist, backups: this.#backups, finished, ledger, basePath, extent, listen });
      await delivery.survey(isCurrent && extent === "foreground");
      this.#last = undefined;
      const { written, removed } = await delivery.carryOut();
      ledger.changed.clear();
      this.#last = { ledger, base: basePath.fingerprint };
      listen({ type: "published", written, removed });
      // A file that is altered in the same tick of the clock as it was written would look untouched.
      if (written.length > 0 && extent !== "foreground") await sleep(TICK_MS);
    } catch (error) {
      if (error instanceof TessenError || !systemCode(error) || finished.signal.aborted) throw error;
      const hint = "Check its permissions and the free space. The next build will finish the job.";
      throw new BuildError([
        { code: "dist-unwritable", message: `${dist} cannot be written: ${messageOf(error)}`, hint, cause: error },
      ]);
    }
  }
}
