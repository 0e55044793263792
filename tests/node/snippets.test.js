import { expect, test } from "vitest";
import { elementSnippet, isLocal } from "../../www/app/share/snippets.ts";

test("an address is local if others could not open it", () => {
  const local = ["localhost:4173", "127.0.0.1", "[::1]", "192.168.1.4", "10.0.0.7", "172.20.1.1", "desk", "desk.local"];
  const open = ["example.org", "172.32.1.1", "10.example.org", "192.0.2.1", "[2001:db8::1]", "local.example.org"];
  expect([...local, ...open].filter((host) => isLocal(new URL(`http://${host}/`)))).toEqual(local);
  expect(isLocal(new URL("file:///notes/page.html"))).toBe(true);
});

test("a snippet's values stay text", () => {
  const snippet = elementSnippet(new URL("https://example.org/a/#v=2&scene=x"), { caption: '"><b>', legend: "" });
  expect(snippet).toContain('src="https://example.org/a/portal-figure.js"');
  expect(snippet).toContain('<portal-figure caption="&#34;&#62;&#60;b&#62;" legend link="#v=2&amp;scene=x">');
});
