// Provides google.script.run, through which the sidebar calls the script, when the sidebar runs in the preview.
// The preview's server inserts this before the sidebar's own script.
(() => {
  /** The real google.script.run can send only primitive values, arrays and plain objects. */
  function isPlainData(value) {
    if (typeof value !== 'object' || value === null) return typeof value !== 'function';
    const isPlainObject = Object.getPrototypeOf(value) === Object.prototype;
    return (Array.isArray(value) || isPlainObject) && Object.values(value).every(isPlainData);
  }

  /**
   * Runs the script's function on the preview's server. Unless it only reads the sheet, the grid is told to refresh.
   */
  async function callScript(name, args) {
    const response = await fetch('/script', { method: 'POST', body: JSON.stringify({ name, args }) });
    const { value, error } = await response.json();
    // Any other request may have changed the sheet, so the page around the sidebar must draw its grid again.
    const onlyReads = args[0]?.method === 'getSnapshot';
    if (!onlyReads) parent.postMessage('changed', location.origin);
    if (error) throw new Error(error);
    return value;
  }

  /** Returns an object on which any method, apart from the two that set handlers, calls the script's function of that name. */
  function createRunner(onSuccess, onFailure) {
    function getMethod(_target, name) {
      if (name === 'withSuccessHandler') return (handler) => createRunner(handler, onFailure);
      if (name === 'withFailureHandler') return (handler) => createRunner(onSuccess, handler);
      return (...args) => {
        if (!args.every(isPlainData)) throw new TypeError('Failed due to illegal value in property');
        callScript(name, args).then(onSuccess, onFailure);
      };
    }
    return new Proxy({}, { get: getMethod });
  }

  window.google = { script: { run: createRunner() } };
})();
