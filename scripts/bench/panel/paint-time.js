// Runs inside the panel's page, so it is plain JavaScript that imports nothing.
/* global document, requestAnimationFrame, CanvasRenderingContext2D, MutationObserver, WheelEvent */

/** Milliseconds from the nth action of a kind to the end of the frame that holds its last change to the page. */
export async function paintTime(kind, nth) {
  const QUIET_MS = 400;
  const find = (selector) => document.querySelector(selector);
  const [grid, slider, picture] = ["[role=grid]", "[type=range]", "canvas[role=img]"].map(find);
  const far = ((nth + 1) * 0.618) % 1;
  const way = nth % 10 < 5 ? 1 : -1;
  const { x, y, width, height } = picture.getBoundingClientRect();
  const wheel = { deltaY: -200 * way, clientX: x + width / 2, clientY: y + height / 2, cancelable: true };
  const actions = {
    step: () => find('[aria-label="Step forward"], [aria-label="Step from the start"]').click(),
    scroll: () => grid.scrollBy(0, grid.scrollTop > grid.scrollHeight / 2 ? -120 : 120),
    drag: () =>
      grid.scrollTo(
        far * (grid.scrollWidth - grid.clientWidth),
        far * (grid.scrollHeight - grid.clientHeight),
      ),
    jump: () => Object.assign(slider, { value: far * slider.max }).dispatchEvent(new Event("input")),
    zoom: () => picture.dispatchEvent(new WheelEvent("wheel", wheel)),
  };

  let painted;
  // A message that is posted during a frame is delivered after its layout and paint.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => (painted = performance.now());
  const noteChange = () => requestAnimationFrame(() => port2.postMessage(0));
  const observer = new MutationObserver(noteChange);
  observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
  // Each redraw of the picture begins with this.
  const pen = CanvasRenderingContext2D.prototype;
  const { reset } = pen;
  pen.reset = function () {
    noteChange();
    reset.call(this);
  };

  const began = (painted = performance.now());
  actions[kind]();
  noteChange();
  do await new Promise((resolve) => setTimeout(resolve, QUIET_MS));
  while (performance.now() - painted < QUIET_MS / 2);
  pen.reset = reset;
  observer.disconnect();
  port1.close();
  return painted - began;
}
