/** A tap that begins this soon after the last one ended belongs to the same gesture. */
const DOUBLE_TAP_MS = 350;
/** How far a finger drifts between the two taps of one gesture. */
const DRIFT_PX = 24;
/** A gesture begins with a tap on one of these. */
const BUTTONS = 'button, a[href]';
/** The second half of a gesture may land on any of these. */
const CONTROLS = `${BUTTONS}, summary, label, input, select, textarea`;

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

  function onPress(event: PointerEvent): void {
    pressedAt = event.timeStamp;
    // The control may have come under the finger since the last frame, for example by scrolling.
    if (last && continuesGesture(event)) rest(controlOf(event.target), last);
  }

  function onClick(event: MouseEvent): void {
    // A click without a count comes from the keyboard, a screen reader or a script.
    if (event.detail === 0) return;
    const control = controlOf(event.target);
    if (control === last?.control && control?.hasAttribute('data-repeatable')) return;
    if (continuesGesture(event)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else if (control?.matches(BUTTONS)) {
      last = { control, x: event.clientX, y: event.clientY, endedAt: event.timeStamp };
      rest(control, last);
      restControlsUnder(last);
    }
  }

  const capture = { capture: true };
  addEventListener('pointerdown', onPress, capture);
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
 * For as long as a tap on it would be dropped, a control does not respond to the pointer. So it does not look pressed when
 * it is not, and a program that drives the page can tell that it has to wait.
 */
function rest(control: Element | null, tap: Tap): void {
  if (!control || (control === tap.control && control.hasAttribute('data-repeatable'))) return;
  control.setAttribute('data-resting', '');
  setTimeout(() => control.removeAttribute('data-resting'), remainingMs(tap));
}

/** Looks in every frame for a control that has appeared where the tap was. */
function restControlsUnder(tap: Tap): void {
  if (remainingMs(tap) <= 0) return;
  rest(controlOf(document.elementFromPoint(tap.x, tap.y)), tap);
  requestAnimationFrame(() => restControlsUnder(tap));
}

function remainingMs({ endedAt }: Tap): number {
  return Math.min(DOUBLE_TAP_MS, endedAt + DOUBLE_TAP_MS - performance.now());
}
