/** Shared by the middleware and the handler of one request. Augment it to type your own keys. */
export interface State {
  [key: string]: unknown;
}
