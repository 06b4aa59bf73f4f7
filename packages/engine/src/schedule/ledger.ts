import type { Artifact } from "../results/unit.ts";
import { ensure } from "../support.ts";

/** An artifact, and the unit that attached it. */
export interface Claim {
  readonly task: string;
  readonly key: string;
  readonly artifact: Artifact;
}

/** The claims of one task, and what `publication.ts` needs to keep them current. */
export interface Account {
  readonly units: Map<string, { readonly artifacts: readonly Artifact[]; readonly claims: readonly Claim[] }>;
  position?: number;
  scope?: string;
  /** The recipes that its units required. */
  recipes: (readonly [task: string, args: string])[];
}

/** A set of artifacts by path, kept up to date one unit at a time. */
export class Ledger {
  readonly claims: Map<string, Set<Claim>> = new Map();
  /** The paths whose claims have changed. Whoever acts on them clears it. */
  readonly changed: Set<string> = new Set();
  readonly accounts: Map<string, Account> = new Map();

  account(task: string): Account {
    return ensure(this.accounts, task, () => ({ units: new Map(), recipes: [] }));
  }

  /** One of the claims on a path. Several are either equal assets or an error. */
  claim(path: string): Claim | undefined {
    return this.claims.get(path)?.values().next().value;
  }

  set(task: string, key: string, artifacts: readonly Artifact[] | undefined): void {
    const { units } = this.account(task);
    const held = units.get(key);
    if (held?.artifacts === artifacts) return;
    for (const claim of held?.claims ?? []) {
      const { path } = claim.artifact;
      const rivals = this.claims.get(path);
      rivals?.delete(claim);
      if (rivals?.size === 0) this.claims.delete(path);
      this.changed.add(path);
    }
    if (!artifacts) return void units.delete(key);
    const claims = artifacts.map((artifact) => ({ task, key, artifact }));
    units.set(key, { artifacts, claims });
    for (const claim of claims) {
      ensure(this.claims, claim.artifact.path, () => new Set()).add(claim);
      this.changed.add(claim.artifact.path);
    }
  }
}
