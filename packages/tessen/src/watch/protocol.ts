// What the server and the script in the browser say to each other. Both import this file, so it imports nothing.

/** What the server knew of a page when it served it. It is JSON in the script's `data-tessen` attribute. */
export interface PageState {
  /** Names the state of `dist`. */
  readonly revision: string;
  /** A hash of the page without its styles. */
  readonly shape: string;
  /** The page's hashed stylesheet URLs and `<style>` elements, in order. */
  readonly styles: readonly string[];
}

/** A failure, as the overlay shows it. */
export interface Problem {
  /** `file:line:column`, as far as known. */
  readonly place: string;
  readonly message: string;
  readonly excerpt?: string | undefined;
  readonly hint?: string | undefined;
  readonly unit: string;
}

/** A message to the browser. */
export type Notice =
  /** `dist` changed. `paths` are the decoded URL paths of the files that are not pages. */
  | { readonly type: "changed"; readonly revision: string; readonly paths: readonly string[] }
  /** The page missed changes that the server no longer knows. */
  | { readonly type: "reload" }
  /** The present failures: none, if the build succeeded. */
  | { readonly type: "problems"; readonly problems: readonly Problem[]; readonly total: number };
