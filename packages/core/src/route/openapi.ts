/** What the `openapi` option says about an operation. */
export interface OpenApiOptions {
  /** One line on what the operation does. */
  readonly summary?: string;
  /** A longer text, which may hold Markdown. */
  readonly description?: string;
  /** The groups that it is listed under. */
  readonly tags?: readonly string[];
  /** The name that generated clients give it. By default the controller and action, such as `albumsShow`. */
  readonly operationId?: string;
  /** Security requirements, such as `[{ bearer: [] }]`. An empty list marks the operation as public. */
  readonly security?: readonly Readonly<Record<string, readonly string[]>>[];
  /** Marks the operation as one that clients should stop using. */
  readonly deprecated?: boolean;
  /** Leaves the route out of the document. */
  readonly hide?: boolean;
}

/** Each inner key replaces the outer one. */
export function mergeOpenApi(
  outer: OpenApiOptions | undefined,
  inner: OpenApiOptions | undefined,
): OpenApiOptions | undefined {
  return outer && inner ? { ...outer, ...inner } : (outer ?? inner);
}
