import { expect, test } from "vitest";
import { rewriteScripts } from "./html.js";

function rewrite(html) {
  const scripts = [];
  return { html: rewriteScripts(html, (text) => `/${scripts.push(text)}.zzs`, ""), scripts };
}

test("an inline script keeps its line and column, and so does what follows it", () => {
  expect(rewrite('<p>😀\r\n<script id=a type="text/zuzuscript">say "<p>";\n</script>\n<hr>')).toEqual({
    html: '<p>😀\r\n<script id=a type="module" src="/1.zzs?zuzu=main"></script>\n\n<hr>',
    scripts: [`${" ".repeat(6)}\n${" ".repeat(36)}say "<p>";\n`],
  });
});

test.for([
  ["<SCRIPT TYPE=Text/ZuzuScript></SCRIPT>", "/1.zzs?zuzu=main"],
  ["<script type=' text/zuzuscript; charset=utf-8'>say 1;</script>", "/1.zzs?zuzu=main"],
  ['<script type="text/zuzuscript" src="a.zzs">ignored</script>', "a.zzs?zuzu=main"],
  ['<script src="/a.zzs" type="module"></script>', "/a.zzs?zuzu=main"],
  [`<script type="text/zuzuscript" src='a"b.zzs?v=1'></script>`, "a&quot;b.zzs?v=1&amp;zuzu=main"],
])("rewrites %s", ([html, src]) => {
  expect(rewrite(html).html.replace(/ +/g, " ").replace(" >", ">").toLowerCase()).toBe(
    `<script type="module" src="${src}"></script>`,
  );
});

test.for([
  '<!-- <script type="text/zuzuscript">1</script> -->',
  '<textarea><script type="text/zuzuscript">1</script></textarea>',
  '<template><script type="text/zuzuscript">1</script></template>',
  `<script>const text = '<script type="text/zuzuscript">';</script>`,
  '<script data-type="text/zuzuscript" type="module" src="a.js"></script>',
])("leaves %s alone", (html) => {
  expect(rewrite(html)).toEqual({ html, scripts: [] });
});
