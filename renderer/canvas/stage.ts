import paper from 'paper';
import { encloses } from '../../engine/geometry/bounds.ts';
import type { Region } from '../../engine/model/shape.ts';
import { Brush } from './brush.ts';
import { isSlender, toScreen, visibleBounds, type Camera } from './camera.ts';
import { linesInSight, paintLines, type OverlayItem, type OverlayLines, type OverlayShape } from './overlay.ts';
import type { Palette } from './palette.ts';
import type { Picture } from './picture.ts';
import { Snapshot } from './snapshot.ts';

/** With more parts or lines in sight than this, painting them all would not keep up with a moving view. */
const CROWD = 400;

interface BufferedLines {
  item: OverlayLines;
  group: paper.Group;
}

export interface Scene {
  picture: Picture;
  palette: Palette;
  camera: Camera;
  /** The view is being panned or zoomed. */
  moving: boolean;
}

/**
 * The Paper.js project behind a canvas. The layout is one buffered group that paints itself, because an item for each
 * of thousands of parts would be too slow; what the operator handles lies above it as ordinary paths.
 */
export class Stage {
  private readonly project: paper.Project;
  private readonly backdrop: paper.Group;
  private readonly overlay: paper.Group;
  private snapshot?: Snapshot;
  private scene?: Scene;
  private lineGroups = new Map<OverlayLines['lines'], BufferedLines>();

  constructor(canvas: HTMLCanvasElement) {
    this.project = new paper.Project(canvas);
    this.backdrop = new paper.Group({ buffered: true });
    this.overlay = new paper.Group();
  }

  show(scene: Scene): void {
    const { camera, picture, palette } = scene;
    if (picture !== this.scene?.picture || palette !== this.scene.palette) this.snapshot = undefined;
    this.scene = scene;
    this.project.activate();
    const { view } = this.project;
    view.viewSize = new paper.Size(camera.width, camera.height);
    view.matrix.set(camera.scale, 0, 0, -camera.scale, ...toScreen(camera, [0, 0]));
    this.lineGroups.clear();
    this.backdrop.removeChildren();
    this.backdrop.addChild(this.painted(scene, (brush) => this.paintLayout(brush, scene)));
  }

  /** Call it after each `show` too. */
  showOverlay(items: OverlayItem[], regionOf: (shape: OverlayShape) => Region): void {
    const { scene } = this;
    if (!scene) return;
    this.project.activate();
    const earlier = this.lineGroups;
    this.lineGroups = new Map();
    this.overlay.removeChildren();
    for (const item of items) {
      if (item.kind === 'lines') this.overlay.addChild(this.linesGroup(scene, item, earlier.get(item.lines)));
      else if (item.kind !== 'badge') this.overlay.addChild(shapeItem(item, regionOf(item), scene.palette));
    }
    const paintBadges = (brush: Brush): void => {
      for (const item of items) if (item.kind === 'badge') brush.badge(item.text, item.at, scene.palette[item.tone]);
    };
    this.overlay.addChild(this.painted(scene, paintBadges));
  }

  remove(): void {
    this.project.remove();
  }

  private paintLayout(brush: Brush, { picture, palette, moving }: Scene): void {
    const isCrowded = picture.parts.within(brush.visible).length > CROWD;
    if (isCrowded && moving) return (this.snapshot ??= Snapshot.of(picture, palette)).paint(brush);
    picture.paint(brush);
    // Of a long roll, the view holds too few pixels to be worth keeping.
    const isWorthKeeping = isCrowded && !isSlender(picture.bounds) && encloses(brush.visible, picture.bounds);
    if (isWorthKeeping) this.snapshot = Snapshot.copying(brush);
  }

  private linesGroup(scene: Scene, item: OverlayLines, earlier?: BufferedLines): paper.Item {
    const paint = (brush: Brush): void => paintLines(brush, item);
    if (linesInSight(item, visibleBounds(scene.camera)).length <= CROWD) return this.painted(scene, paint);
    if (scene.moving) return new paper.Group();
    const kept = earlier?.item.tone === item.tone ? earlier.group : undefined;
    const group = kept ?? new paper.Group({ children: [this.painted(scene, paint)], buffered: true });
    this.lineGroups.set(item.lines, { item, group });
    return group;
  }

  /** An item that covers the view and is drawn by `paint`. */
  private painted({ camera, palette }: Scene, paint: (brush: Brush) => void): paper.Item {
    const item = new paper.Shape.Rectangle(this.project.view.bounds.scale(1.1));
    item.onDraw = ({ context, pixelRatio }: { context: CanvasRenderingContext2D; pixelRatio: number }): boolean => {
      context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
      paint(new Brush(context, camera, palette));
      return false;
    };
    return item;
  }
}

function shapeItem({ tone, dashed }: OverlayShape, { outline, holes }: Region, palette: Palette): paper.Item {
  const path = (style: object): paper.Item => {
    const children = [outline, ...holes].map((segments) => new paper.Path({ segments, closed: true }));
    return new paper.CompoundPath({ children, fillRule: 'evenodd', ...style });
  };
  const edge = { strokeColor: palette[tone], strokeJoin: 'round', strokeScaling: false };
  if (dashed) return path({ ...edge, strokeWidth: 2, dashArray: [6, 4] });
  // A tint alone would turn a green part brown; the blend gives it the tone's hue and leaves its name readable.
  return new paper.Group([
    path({ fillColor: palette[tone], blendMode: 'color' }),
    path({ fillColor: palette[tone], opacity: 0.25 }),
    path({ ...edge, strokeWidth: 6, strokeColor: palette.material }),
    path({ ...edge, strokeWidth: 3 }),
  ]);
}
