import * as PIXI from 'pixi.js';
import { isBlur } from './blur';

/** The name of the first thing under `node` that the canvas renderer cannot draw. */
export function findGap(node: PIXI.Container, renderer: PIXI.CanvasRenderer): string | undefined {
  if (!node.visible) return undefined;
  if (node instanceof PIXI.Mesh) return 'a mesh';
  const filters = node.filters as readonly PIXI.Filter[] | null | undefined;
  if (filters?.some((filter) => filter.enabled && !isBlur(filter))) return 'a filter';
  if (node.mask instanceof PIXI.Sprite) return 'a picture as a mask';
  const { blendMode } = node;
  const operation = renderer.canvasContext.blendModes[blendMode] as string | null;
  if (blendMode !== 'inherit' && !operation) {
    return `the "${blendMode}" blend mode`;
  }
  for (const child of node.children) {
    const gap = findGap(child, renderer);
    if (gap) return gap;
  }
  return undefined;
}

/** With no pipe for meshes, Pixi would throw at the first one instead of drawing the rest. */
export function skipMeshes({ renderPipes }: PIXI.CanvasRenderer): void {
  const nothing = (): boolean => false;
  const pipe = { addRenderable: nothing, updateRenderable: nothing, validateRenderable: nothing };
  Object.assign(renderPipes, { mesh: { ...pipe, destroy: nothing } });
}
