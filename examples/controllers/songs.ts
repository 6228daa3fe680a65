import type { Action } from "turnout";

export const show: Action<"songs#show"> = (c) => ({ category: c.params.category, title: c.params.title });
