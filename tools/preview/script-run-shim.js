// google.script.run for the sidebar's frame. The preview's server puts it in front of the built page.
(() => {
  const isPlainData = (value) =>
    typeof value === 'object' && value !== null
      ? (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) &&
        Object.values(value).every(isPlainData)
      : typeof value !== 'function';

  async function send(name, args) {
    const response = await fetch('/script', { method: 'POST', body: JSON.stringify({ name, args }) });
    const { value, error } = await response.json();
    if (args[0]?.method !== 'getSnapshot') parent.postMessage('changed', location.origin);
    if (error) throw new Error(error);
    return value;
  }

  const runner = (onSuccess, onFailure) =>
    new Proxy(
      {},
      {
        get(_, name) {
          if (name === 'withSuccessHandler') return (handler) => runner(handler, onFailure);
          if (name === 'withFailureHandler') return (handler) => runner(onSuccess, handler);
          return (...args) => {
            if (!args.every(isPlainData)) throw new TypeError('Failed due to illegal value in property');
            send(name, args).then(onSuccess, onFailure);
          };
        },
      },
    );

  window.google = { script: { run: runner() } };
})();
