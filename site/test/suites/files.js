import { expect, test } from "vitest";
import { fileAt, PUBLIC_ADDRESS, root } from "../support/build.js";

/** What must be true of the files of any site. */
export function checkFiles(site, { passes = true } = {}) {
  const everywhere = (selector) =>
    [...site.pages].flatMap(([path, page]) =>
      [...page.querySelectorAll(selector)].map((node) => ({ path, node })),
    );

  test("every link leads to a file, and to an id in it", () => {
    const ids = new Set(everywhere("[id]").map(({ path, node }) => `${path}#${node.id}`));
    const links = everywhere("[href], [src], [action]").map(({ path, node }) => {
      const target = ["href", "src", "action"]
        .map((name) => node.getAttribute(name))
        .find((value) => value !== null);
      return { path, node, url: new URL(target, PUBLIC_ADDRESS + path) };
    });
    const broken = links.filter(({ node, url: { origin, pathname, hash, protocol } }) => {
      if (!PUBLIC_ADDRESS.startsWith(origin)) return node.localName !== "a" || !protocol.startsWith("http");
      const file = fileAt(pathname);
      if (!site.files.has(file)) return true;
      // With an equals sign, it is the state of the formula page.
      return /^#[^=]+$/.test(hash) && !ids.has(file.replace(/index\.html$/, "") + decodeURIComponent(hash));
    });
    expect(links.length).toBeGreaterThan(site.pages.size);
    expect(broken.map(({ path, url }) => `${path} -> ${url}`)).toEqual([]);
  });

  test("no page has an id twice", () => {
    const ids = everywhere("[id]").map(({ path, node }) => `${path}#${node.id}`);
    expect(ids.filter((id, i) => ids.indexOf(id) !== i)).toEqual([]);
  });

  test("mathematics is typeset at build time, with MathML and without an error", () => {
    expect(everywhere(".katex-error, [mathcolor='#cc0000']").map(({ path }) => path)).toEqual([]);
    expect(everywhere(".katex").length).toBeGreaterThan(0);
    expect(everywhere(".katex math").length).toBe(everywhere(".katex").length);
  });

  test("every page has a title and a description, and is in the sitemap", () => {
    const sitemap = `${site.files.get("sitemap-0.xml")}`;
    for (const [path, page] of site.pages) {
      expect(page.title, path).toMatch(/\S/);
      expect(page.querySelector("meta[name=description]").getAttribute("content"), path).toMatch(/\S/);
      expect(sitemap.includes(`<loc>${PUBLIC_ADDRESS}${encodeURI(path)}</loc>`), path).toBe(
        path !== "404.html",
      );
    }
    expect(site.pages.has("404.html")).toBe(true);
  });

  test("every claim has a page that shows the verdict of the report", () => {
    const { results, passed } = JSON.parse(site.files.get("report.json"));
    expect(passed).toBe(passes);
    for (const { id, verdict } of results) {
      expect(site.pages.get(`claims/${id}/`).querySelector(".line .verdict").textContent, id).toBe(verdict);
    }
    expect(site.pages.get("report/").querySelectorAll("[data-section] li")).toHaveLength(results.length);
  });

  test("no file names the folder in which it was built", () => {
    const naming = [...site.files].filter(
      ([, bytes]) => bytes.includes(root) || bytes.includes("seqcheck-site-"),
    );
    expect(naming.map(([path]) => path)).toEqual([]);
  });
}
