// Runs in the page beside the subject. All clocks are the page's own.
const nextTask = () =>
  new Promise((done) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => done(performance.now());
    port2.postMessage(0);
  });
// A task posted from an animation frame runs after that frame's style, layout and paint.
const painted = () => new Promise(requestAnimationFrame).then(nextTask);
let handle, onReport;

window.probe = {
  /** In milliseconds, since `mount`. The browser reports only tasks of 50 and more. */
  longestTask: 0,
  /** From the call until the end of the first frame in which the subject is ready. */
  async mount(work) {
    await painted();
    new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries()) this.longestTask = Math.max(this.longestTask, duration);
    }).observe({ type: 'longtask' });
    const start = performance.now();
    handle = window.subject.mount(work, (value) => onReport?.(value));
    do await new Promise(requestAnimationFrame);
    while (!handle.ready());
    return (await nextTask()) - start;
  },
  async focus() {
    await handle.focus();
    await painted();
  },
  /** From the next keydown until the paint that follows the subject's report of `expected`. */
  arm(expected) {
    const down = new Promise((done) =>
      addEventListener('keydown', (event) => done(event.timeStamp), { once: true, capture: true }),
    );
    const shown = new Promise((done) => (onReport = (value) => value === expected && done()));
    this.result = Promise.all([down, shown.then(painted)]).then(([start, end]) => end - start);
  },
};
