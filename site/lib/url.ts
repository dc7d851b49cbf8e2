/** The site's addresses, under its base path. They are permanent: see docs/publishing.md. */

export const url = (path = ""): string => import.meta.env.BASE_URL + encodeURI(path);

export const sequenceUrl = (id: string, file = ""): string => url(`sequences/${id}/${file}`);
/** A document's label may have a colon, which Windows allows in no folder's name. */
export const claimFolder = (id: string): string =>
  globalThis.process?.platform === "win32" ? id.replaceAll(":", "~") : id;

export const claimUrl = (id: string): string => url(`claims/${claimFolder(id)}/`);
export const sectionUrl = (id: string, anchor?: string): string =>
  url(`theorems/${id}/${anchor ? `#${anchor}` : ""}`);

export const oeisUrl = (id: string): string => `https://oeis.org/${id}`;
