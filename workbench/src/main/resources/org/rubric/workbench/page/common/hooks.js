import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { call, messageOf } from "./api.js";

/**
 * Calls an operation whenever its request changes. The last reply stays until the next one comes, so nothing flickers.
 * @param {string} operation
 * @param {object | null} body null to ask nothing
 * @param {number} version of the files
 * @param {number} [delay] the milliseconds to wait for a further change
 * @returns {{ data: any, error: string | null, isCurrent: boolean }}
 */
export function useReply(operation, body, version, delay = 0) {
  const key = JSON.stringify([operation, body, version]);
  const [reply, setReply] = useState({ key: "", data: null, error: /** @type {string | null} */ (null) });
  useLayoutEffect(() => {
    if (body === null) {
      return undefined;
    }
    let isWanted = true;
    const timer = setTimeout(() => {
      call(operation, body).then(
        (data) => isWanted && setReply({ key, data, error: null }),
        (error) => isWanted && setReply({ key, data: null, error: messageOf(error) }),
      );
    }, delay);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [key]);
  return body === null ? { data: null, error: null, isCurrent: true } : { ...reply, isCurrent: reply.key === key };
}

/**
 * Keeps a value for as long as this tab of the browser is open.
 * @param {string} key
 * @param {unknown} value
 */
export const store = (key, value) => sessionStorage.setItem(key, JSON.stringify(value));

/**
 * State that survives a reload of the page. A component that changes the key must be mounted anew.
 * @template T
 * @param {string} key
 * @param {T} initial
 * @returns {[T, import("preact/hooks").Dispatch<import("preact/hooks").StateUpdater<T>>]}
 */
export function useStored(key, initial) {
  const [value, setValue] = useState(
    () => /** @type {T} */ (JSON.parse(sessionStorage.getItem(key) ?? "null") ?? initial),
  );
  useLayoutEffect(() => store(key, value), [key, value]);
  return [value, setValue];
}

/** The steps after the # of the page's address. */
export function useRoute() {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const update = () => setHash(location.hash);
    addEventListener("hashchange", update);
    update();
    return () => removeEventListener("hashchange", update);
  }, []);
  return hash.split("/").slice(1).map(decodeURIComponent);
}

/** @param {string[]} steps */
export const linkTo = (...steps) => `#/${steps.map(encodeURIComponent).join("/")}`;

/** @param {string[]} steps */
export function goTo(...steps) {
  location.hash = linkTo(...steps);
}

/**
 * Runs one piece of work at a time, and keeps its error.
 * @returns {{ run: (work: () => Promise<unknown>) => Promise<void>, isBusy: boolean, error: string | null }}
 */
export function useWork() {
  const [state, setState] = useState({ isBusy: false, error: /** @type {string | null} */ (null) });
  /** @param {() => Promise<unknown>} work */
  async function run(work) {
    setState({ isBusy: true, error: null });
    try {
      await work();
      setState({ isBusy: false, error: null });
    } catch (error) {
      setState({ isBusy: false, error: messageOf(error) });
    }
  }
  return { run, ...state };
}
