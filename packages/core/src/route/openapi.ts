/** What the `openapi` option says about an operation. */
export interface OpenApiOptions {
  readonly summary?: string;
  readonly description?: string;
  readonly tags?: readonly string[];
  readonly operationId?: string;
  /** Security requirements, such as `[{ bearer: [] }]`. An empty list marks the operation as public. */
  readonly security?: readonly Readonly<Record<string, readonly string[]>>[];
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
