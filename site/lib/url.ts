/** The site's addresses, under its base path. They are permanent: see docs/publishing.md. */

export const url = (path = ""): string => import.meta.env.BASE_URL + encodeURI(path);

export const sequenceUrl = (id: string, file = ""): string => url(`sequences/${id}/${file}`);
export const claimUrl = (id: string): string => url(`claims/${id}/`);
export const sectionUrl = (id: string, anchor?: string): string =>
  url(`theorems/${id}/${anchor ? `#${anchor}` : ""}`);

export const oeisUrl = (id: string): string => `https://oeis.org/${id}`;
