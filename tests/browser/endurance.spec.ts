import { seeded } from "../../www/scene/scatter.ts";
import { expect, linkTo, SMALL, test } from "./app.ts";

const ACTIONS = 2000;
const METRICS = ["euclidean", "manhattan", "chebyshev", "snowflake", "walls", "streets", "sierpinski", "greatCircle"];

test("2,000 random actions end with no error, feasible routes and level memory", async ({ app, page }) => {
  test.setTimeout(900_000);
  await app.open(linkTo(SMALL));
  await page.evaluate(() => {
    const alert = document.querySelector("[role=alert]");
    // Walling a customer off is the only mistake that these actions can make.
    const report = () => /^$|depot/.test(alert.textContent) || console.error(alert.textContent, location.hash);
    new MutationObserver(report).observe(alert, { childList: true });
  });
  const random = seeded(2021);
  const oneOf = <T>(list: T[]) => list[Math.floor(random() * list.length)];
  const { x, y, width, height } = await page.locator(".board > canvas").boundingBox();
  const spot = (): [number, number] => [x + width * (0.1 + 0.8 * random()), y + height * (0.15 + 0.55 * random())];
  /** How often each control was there to be used. One that never is would make its action a check of nothing. */
  const hits = new Map<string, number>();
  const count = (selector: string, isHit: boolean) => hits.set(selector, (hits.get(selector) ?? 0) + Number(isHit));
  // Straight to the element, since waiting for the page to be still would take away the races that this test is after.
  const press = async (selector: string) =>
    count(
      selector,
      await page.evaluate((own) => {
        const control = document.querySelector<HTMLElement>(`${own}:enabled`);
        control?.click();
        return control !== null;
      }, selector),
    );
  const put = async (selector: string, value: string | number, type: string) =>
    count(
      selector,
      await page.evaluate(
        ([selector, value, type]) => {
          const control = document.querySelector<HTMLInputElement>(selector);
          return control !== null && Object.assign(control, { value }).dispatchEvent(new Event(type));
        },
        [selector, String(value), type],
      ),
    );
  const key =
    (...names: string[]) =>
    async () => {
      await page.locator(".board > canvas").focus();
      await page.keyboard.press(oneOf(names));
    };
  const sizes = new Set<number>();
  const tap = async () => {
    await page.mouse.click(...spot());
    sizes.add(app.scene().x.length);
  };
  const scrub = () => put(".scrubber", random() * 10, "input");
  const actions = [
    tap,
    tap,
    tap,
    scrub,
    scrub,
    async () => {
      await page.mouse.move(...spot());
      await page.mouse.down();
      await page.mouse.move(...spot());
      await page.mouse.up();
    },
    key("Control+z", "Control+z", "Control+y"),
    key("n", "]", "[", "Delete", "Delete", "Escape"),
    key("ArrowLeft", "ArrowRight", "ArrowUp", "PageDown", "Space", "0"),
    () => press(`.toolbar [data-key=${oneOf(["draw", "draw", "draw", "spray", "erase", "wall", "inspect"])}]`),
    () => press(oneOf([".solving button", ".solving button", ".switch:not(details *), .more-options .switch"])),
    async () => {
      await put(".scrubber", 7.5, "input");
      await press(".trials button");
    },
    async () => {
      await put(".scrubber", 10, "input");
      await put("[data-key=metric]", oneOf(METRICS), "change");
    },
  ];

  const session = await page.context().newCDPSession(page);
  const measure = async () => {
    await page.goto(`./${linkTo(SMALL)}`);
    await app.expectCustomers(9);
    // Both measurements then count whatever the Export dialog keeps once it has been opened.
    await app.expectFeasibleRoutes();
    await session.send("HeapProfiler.collectGarbage");
    const memories = page
      .workers()
      .map((worker) => worker.evaluate("globalThis.wasmMemory?.buffer.byteLength ?? 0").catch(() => 0));
    return {
      heap: (await session.send("Runtime.getHeapUsage")).usedSize,
      nodes: (await session.send("Memory.getDOMCounters")).nodes,
      wasm: Math.max(...((await Promise.all(memories)) as number[])),
      workers: memories.length,
    };
  };

  let halfway: Awaited<ReturnType<typeof measure>>;
  for (let done = 1; done <= ACTIONS; done++) {
    await oneOf(actions)();
    if (done === ACTIONS / 2) halfway = await measure();
    else if (done % 250 === 125) await press(".toolbar [data-key=trash]");
  }
  await page.keyboard.press("End");
  await put(".scrubber", 10, "input");
  await put("[data-key=metric]", "euclidean", "change");
  await page.getByText("More options").click();
  await page.getByLabel("Split delivery").uncheck();
  await page.getByLabel("Capacity q").fill("5");
  await page.keyboard.press("Tab");
  await expect.poll(() => app.scene()).toMatchObject({ metric: { kind: "euclidean" }, split: false, capacity: 5 });
  await app.settled();
  await app.expectFeasibleRoutes();

  const end = await measure();
  expect([...hits].filter(([, times]) => times === 0)).toEqual([]);
  expect(sizes.size).toBeGreaterThan(10);

  expect(end.heap).toBeLessThan(halfway.heap * 1.3);
  expect(end.nodes).toBeLessThan(halfway.nodes * 1.3);
  // A wasm memory never shrinks, so its size is that of the largest solve that the worker has seen.
  expect(halfway.wasm).toBeGreaterThan(0);
  expect(end.wasm).toBeLessThan(halfway.wasm * 2 + 16e6);
  expect(end.workers).toBeLessThanOrEqual(6);
});
