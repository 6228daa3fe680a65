/** How the loader must behave to reach the same modules as the program that started it. */
export interface LoaderSettings {
  /** Which to load where a compiler has left `db.js` beside `db.ts`. */
  readonly prefersTypeScript: boolean;
  /** Whether Node may have loaded some of the TypeScript itself, so that Node's choice of module system must hold. */
  readonly followsNode: boolean;
}
