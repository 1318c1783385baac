/** A tap that begins this soon after the last one ended belongs to the same gesture. */
const DOUBLE_TAP_MS = 350;
/** How far a finger drifts between the two taps of one gesture. */
const DRIFT_PX = 24;
const CONTROLS = 'button, a[href]';

interface Tap {
  control: Element;
  x: number;
  y: number;
  endedAt: number;
}

/**
 * Makes one gesture act once, on every button and link of the document. The second half of a double click or double tap
 * is dropped, also if it lands on something that the first half has just put there. A tap on another button counts at
 * once. A button that is meant to be tapped in quick succession, such as "next", has the attribute `data-repeatable`.
 */
export function ignoreDoubleTaps(): void {
  let last: Tap | null = null;
  let pressedAt = 0;

  // The events' own times are compared, because a slow phone may handle a tap long after it was made.
  function continuesGesture(event: MouseEvent): boolean {
    if (!last || pressedAt - last.endedAt > DOUBLE_TAP_MS) return false;
    const isNear = Math.hypot(event.clientX - last.x, event.clientY - last.y) <= DRIFT_PX;
    return isNear || controlOf(event.target) === last.control;
  }

  function onClick(event: MouseEvent): void {
    // A click without a count comes from the keyboard, a screen reader or a script.
    if (event.detail === 0) return;
    const control = controlOf(event.target);
    if (control === last?.control && control?.hasAttribute('data-repeatable')) return;
    if (continuesGesture(event)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else if (control) {
      last = { control, x: event.clientX, y: event.clientY, endedAt: event.timeStamp };
      restControlsUnder(last);
    }
  }

  const capture = { capture: true };
  addEventListener('pointerdown', (event) => (pressedAt = event.timeStamp), capture);
  // Without this the second half would still move the focus, or select the text under it.
  addEventListener('mousedown', (event) => continuesGesture(event) && event.preventDefault(), capture);
  addEventListener('click', onClick, capture);
  // A held Enter key presses the focused button again and again.
  addEventListener('keydown', (event) => isHeldEnter(event) && event.preventDefault(), capture);
}

function controlOf(target: EventTarget | null): Element | null {
  return target instanceof Element ? target.closest(CONTROLS) : null;
}

function isHeldEnter({ key, repeat, target }: KeyboardEvent): boolean {
  return key === 'Enter' && repeat && controlOf(target)?.hasAttribute('data-repeatable') === false;
}

/**
 * For as long as a tap on this spot would be dropped, the controls there do not respond to the pointer. So they do not look
 * pressed when they are not, and a program that drives the page can tell that it has to wait.
 */
function restControlsUnder({ control, x, y }: Tap): void {
  const resting = new Set<Element>();
  let frame = 0;
  const rest = (found: Element | null): void => {
    if (!found || (found === control && found.hasAttribute('data-repeatable'))) return;
    found.setAttribute('data-resting', '');
    resting.add(found);
  };
  const watch = (): void => {
    rest(controlOf(document.elementFromPoint(x, y)));
    frame = requestAnimationFrame(watch);
  };
  rest(control);
  watch();
  setTimeout(() => {
    cancelAnimationFrame(frame);
    for (const element of resting) element.removeAttribute('data-resting');
  }, DOUBLE_TAP_MS);
}
