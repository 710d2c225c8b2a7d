// The page of `--format html` in real Chromium. CSX names the command, and CHROMIUM the browser.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const csx = process.env.CSX ?? fileURLToPath(new URL("../../target/debug/csx", import.meta.url));
const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });
const folder = mkdtempSync(join(tmpdir(), "csx-page-"));
const problems = [];
let pages = 0;

after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** Opens the page that csx writes, and notes every error, dialog and request for anything else. */
async function open(args, input, options = {}) {
  const file = join(folder, `${pages++}.html`);
  writeFileSync(file, spawnSync(csx, [...args, "--format", "html"], { input, maxBuffer: 1 << 28 }).stdout);
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...options });
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => problems.push(message.text()));
  page.on("dialog", (dialog) => problems.push(dialog.message()));
  page.on("request", (request) => request.isNavigationRequest() || problems.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  return page;
}

const texts = (page, selector) => page.locator(selector).allTextContents();
const text = async (page, selector) => (await texts(page, selector)).join(" ");
const shownNodes = (page) => page.locator("#tree g:not(.unborn)").count();

test("a step shows the token, the calls, the production, the cell and the tree", async () => {
  const page = await open(["trace", "-"], "{ a = b + c; }");
  assert.deepEqual(await texts(page, "#stack li"), ["Prog();"]);
  assert.equal(await shownNodes(page), 1);
  for (let step = 0; step < 3; step++) await page.click("#forward");
  assert.equal(await text(page, "#source .now"), "a");
  assert.deepEqual(await texts(page, "#stack li"), ["Stmt();", "Stmts();", 'Match("}");', "Match(Eof);"]);
  assert.equal(await text(page, "#grammar .now td"), "2 Stmts → Stmt Stmts id if");
  assert.equal(await text(page, "#table .now"), "2");
  assert.match(await text(page, "#sentence"), /because the token id can begin its right side/);
  assert.equal(await shownNodes(page), 7);
  await page.click("#switch");
  assert.deepEqual(await texts(page, "#stack li"), ["Stmt", "Stmts", "}", "Eof"]);
  await page.click("#back");
  assert.equal(await shownNodes(page), 5);
});

test("the keyboard, the slider and play all move through the steps", async () => {
  const page = await open(["trace", "-"], "{ a = b + c; }");
  for (const [key, step] of [["ArrowLeft", 0], ["ArrowRight", 1], ["PageDown", 2], ["End", 18], ["ArrowRight", 18], ["Home", 0]]) {
    await page.keyboard.press(key);
    assert.equal(await text(page, "#counter"), `step ${step} of 18`);
  }
  await page.locator("#slider").fill("17");
  assert.equal(await text(page, "#counter"), "step 17 of 18");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Space");
  await page.waitForSelector("[data-mood=done]");
  assert.equal(await text(page, "#play"), "Play");
});

test("the last step of a wrong program shows the error and the empty cell", async () => {
  const page = await open(["trace", "-"], "{ a = b + ; }");
  await page.keyboard.press("End");
  assert.equal(await text(page, "[data-mood=error] #sentence"), "SyntaxError: expected id, found ;.");
  assert.equal(await text(page, "#source .now"), ";");
  assert.deepEqual(await texts(page, "#table .now"), [""]);
  assert.equal(await text(page, "#tree .now text"), "Expr");
});

test("backing up leaves the abandoned try in the tree", async () => {
  const page = await open(["grammar", "parse", "-", "a c", "--backtrack"], "S -> A | C\nA -> a b\nC -> a c");
  await page.keyboard.press("End");
  assert.deepEqual(await texts(page, "#tree .abandoned text"), ["A", "a", "b"]);
  assert.match(await text(page, "#sentence"), /Mispredictions: 1/);
});

test("hostile text in comments and terminals stays text", async () => {
  const hostile = "</script><!--<img src=x onerror=alert(1)>{script}&amp;";
  const program = await open(["trace", "-"], `{ // ${hostile}\n}`);
  assert.ok((await text(program, "#source")).includes(hostile));
  const grammar = await open(["grammar", "parse", "-", hostile], `S -> '${hostile}'`);
  await grammar.keyboard.press("ArrowRight");
  for (const panel of ["#source", "#stack", "#grammar", "#table", "#sentence"]) {
    assert.ok((await text(grammar, panel)).includes(hostile), panel);
  }
  assert.equal((await program.locator("img").count()) + (await grammar.locator("img").count()), 0);
});

test("the page follows the colour scheme, and fits a narrow screen", async () => {
  const page = await open(["trace", "-"], "{ a = b; }", { colorScheme: "dark", viewport: { width: 360, height: 640 } });
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  assert.equal(await background(), "rgb(20, 23, 28)");
  await page.click("#theme");
  assert.equal(await background(), "rgb(243, 245, 248)");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test("a trace with too large a tree can still be stepped through", async () => {
  const page = await open(["trace", "-"], `{${"a = b;\n".repeat(2000)}}`);
  await page.keyboard.press("End");
  assert.match(await text(page, "#sentence"), /^Done!/);
  assert.match(await text(page, "#tree-panel"), /too many to draw/);
});

test("no page made a request, opened a dialog or logged an error", () => {
  assert.deepEqual(problems, []);
});
