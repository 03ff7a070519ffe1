// Without a GPU, each step of an animation has the shadows and filters around it worked out again.

/** Slower than this, a step is too small to see. */
const UNSEEN = { px: 1, opacity: 0.02 };
const MEASURED = new Set([
  'transform',
  'opacity',
  'offset',
  'computedOffset',
  'easing',
  'composite',
]);
const MOST_STEPS = 300;

interface Pose {
  corners: DOMPoint[];
  opacity: number;
}

/** Whether an animation changes so slowly that it looks the same in steps of this length. */
export function isDrift(effect: AnimationEffect, stepMs: number): boolean {
  if (!(effect instanceof KeyframeEffect) || !effect.target) return false;
  const steps = Number(effect.getComputedTiming().duration) / stepMs;
  const properties = effect.getKeyframes().flatMap((keyframe) => Object.keys(keyframe));
  if (!(steps > 1 && steps <= MOST_STEPS) || !properties.every((name) => MEASURED.has(name)))
    return false;

  const style = getComputedStyle(effect.target, effect.pseudoElement);
  // A copy is tried, so that the widget's own raises no event.
  const trial = new Animation(new KeyframeEffect(effect));
  trial.effect?.updateTiming({ delay: 0, easing: 'linear' });
  try {
    let last: Pose | undefined;
    for (let step = 0; step < steps; step += 1) {
      trial.currentTime = step * stepMs;
      const pose = poseOf(style);
      if (last && !isAlike(last, pose)) return false;
      last = pose;
    }
    return true;
  } finally {
    trial.cancel();
  }
}

/** What has no box has corners that are not numbers, and so is like nothing. */
function poseOf(style: CSSStyleDeclaration): Pose {
  const [left = 0, top = 0] = style.transformOrigin.split(' ').map(parseFloat);
  const matrix = new DOMMatrix(style.transform);
  const corners = [0, parseFloat(style.width)].flatMap((x) =>
    [0, parseFloat(style.height)].map((y) => matrix.transformPoint({ x: x - left, y: y - top })),
  );
  return { corners, opacity: Number(style.opacity) };
}

function isAlike(a: Pose, b: Pose): boolean {
  const hasStayed = a.corners.every(({ x, y }, index) => {
    const to = b.corners[index] ?? { x, y };
    return Math.hypot(to.x - x, to.y - y) * devicePixelRatio < UNSEEN.px;
  });
  return hasStayed && Math.abs(a.opacity - b.opacity) < UNSEEN.opacity;
}
