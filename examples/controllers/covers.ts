import { type Action, HttpError } from "turnout";

export const show: Action<"covers#show"> = (c) => {
  const { cover } = c.state.album;
  if (!cover) throw new HttpError(404, "This album has no cover.");
  // The uploader chose the bytes, so the browser must not guess another type from them.
  c.header("x-content-type-options", "nosniff");
  return cover;
};
