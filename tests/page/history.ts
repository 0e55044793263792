// The browser's history, with its entries' states. The simulated DOM's own cannot go back within a page.

export function simulateHistory() {
  const setAddress = history.replaceState.bind(history, null, "");
  let entries = [{ state: null, address: location.href }];
  let index = 0;
  const put = (state, _title, address = location.href) => {
    setAddress(address);
    entries[index] = { state: structuredClone(state), address: location.href };
  };
  const simulated = {
    get state() {
      return entries[index].state;
    },
    get length() {
      return entries.length;
    },
    replaceState: put,
    pushState(...entry: Parameters<typeof put>) {
      entries = entries.slice(0, ++index);
      put(...entry);
    },
    go(by: number) {
      index += by;
      setAddress(entries[index].address);
      dispatchEvent(new Event("popstate"));
    },
  };
  Object.defineProperty(globalThis, "history", { value: simulated, configurable: true });
}
