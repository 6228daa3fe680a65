/** How the loader must behave to reach the same modules as the program that started it. */
export interface LoaderSettings {
  /** Which to load where a compiler has left `db.js` beside `db.ts`. */
  readonly prefersTypeScript: boolean;
  /**
   * Whether Node's type stripping may already have loaded some of the files. If so, a file's syntax decides between
   * CommonJS and an ES module, as in Node, or it could be loaded once as each.
   */
  readonly followsNode: boolean;
}
