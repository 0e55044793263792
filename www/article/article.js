// The article's own script. It reaches the figures only as any other page would, by their attributes and events.

const language = document.documentElement.lang;

/** @param {string} selector */
const all = (selector) => [...document.querySelectorAll(selector)];

/**
 * The number of different plans: splits of the customers into trips, each in some order but in either direction.
 * @param {number} customers
 * @param {number} capacity
 */
function countPlans(customers, capacity) {
  const plans = [1];
  for (let served = 1; served <= customers; served++) {
    // The last customer's trip takes `size - 1` of the others, picked in order, and has `size` places for that customer.
    let picks = 1;
    let sum = 0;
    for (let size = 1; size <= Math.min(capacity, served); size++) {
      sum += (size === 1 ? 1 : (picks * size) / 2) * (plans[served - size] ?? 0);
      picks *= served - size;
    }
    plans.push(sum);
  }
  return plans[customers] ?? 0;
}

const CAPACITY = 3;
const PLANS_PER_SECOND = 1e9;
const SECONDS_IN = { year: 31_557_600, day: 86_400, hour: 3600, minute: 60, second: 1 };

/** @param {number} plans */
function timeToTry(plans) {
  const seconds = plans / PLANS_PER_SECOND;
  const [unit, length] = Object.entries(SECONDS_IN).find(([, each]) => seconds >= each) ?? ["second", 1];
  const format = new Intl.NumberFormat(language, {
    style: "unit",
    unit,
    unitDisplay: "long",
    maximumSignificantDigits: 2,
  });
  return seconds < 1 ? `< ${format.format(1)}` : format.format(seconds / length);
}

/** @param {number} customers */
function showPlans(customers) {
  const plans = countPlans(customers, CAPACITY);
  const format = new Intl.NumberFormat(language, { maximumSignificantDigits: 3 }).format;
  const texts = {
    customers: String(customers),
    plans: `${plans < 1000 ? "" : "≈ "}${format(plans)}`,
    time: timeToTry(plans),
  };
  for (const [name, text] of Object.entries(texts))
    document.querySelector(`output[name=${name}]`)?.replaceChildren(text);
}

/** @param {string} link from its # */
function pointLinksAt(link) {
  for (const anchor of all("a.with-map")) if (anchor instanceof HTMLAnchorElement) anchor.hash = link;
}

/** The page sends its visitor here with their map in the address. */
function showOwnMap() {
  if (!location.hash.includes("scene=")) return;
  document.body.classList.add("has-own-map");
  document.querySelector("#own-map")?.setAttribute("link", location.hash);
  pointLinksAt(location.hash);
}

const slider = /** @type {HTMLInputElement} */ (document.querySelector("#customers"));
slider.addEventListener("input", () => showPlans(slider.valueAsNumber));
showPlans(slider.valueAsNumber);

showOwnMap();
addEventListener("hashchange", showOwnMap);
// A point that the visitor moves here stays moved after a reload, and on the way back to the page.
document.querySelector("#own-map")?.addEventListener("change", (event) => {
  const { link } = /** @type {CustomEvent<{ link: string }>} */ (event).detail;
  const withoutStep = link.replace(/&.*&scene=|&scene=/, "&scene=");
  history.replaceState(null, "", withoutStep);
  pointLinksAt(withoutStep);
});
