import {
  DxfWriter,
  LWPolylineFlags,
  point3d,
  TextHorizontalAlignment,
  TextVerticalAlignment,
  Units,
} from '@tarikjabiri/dxf';
import { rounded } from '../model/numbers.ts';
import { extentOf, type Figure, type Layer } from './layers.ts';

const METRIC = 1;

/** AutoCAD 2007 DXF in millimetres, in the layout's own coordinates. */
export function dxfOf(layers: readonly Layer[]): string {
  const drawing = new DxfWriter();
  const { minX, minY, maxX, maxY } = extentOf(layers);
  drawing.setUnits(Units.Millimeters);
  drawing.setVariable('$MEASUREMENT', { 70: METRIC });
  drawing.setVariable('$EXTMIN', { 10: rounded(minX), 20: rounded(minY), 30: 0 });
  drawing.setVariable('$EXTMAX', { 10: rounded(maxX), 20: rounded(maxY), 30: 0 });
  for (const { name, colourIndex, figures } of layers) {
    drawing.addLayer(name, colourIndex);
    for (const figure of figures) add(drawing, figure, name);
  }
  return `${drawing.stringify()}\n`;
}

function add(drawing: DxfWriter, figure: Figure, layerName: string): void {
  if (figure.kind === 'line') {
    const vertices = figure.points.map(([x, y]) => ({ point: { x: rounded(x), y: rounded(y) } }));
    drawing.addLWPolyline(vertices, {
      layerName,
      flags: figure.closed ? LWPolylineFlags.Closed : LWPolylineFlags.None,
    });
    return;
  }
  const at = point3d(rounded(figure.at[0]), rounded(figure.at[1]));
  if (figure.kind === 'text') {
    drawing.addText(at, rounded(figure.height, 2), literal(figure.text), {
      layerName,
      rotation: figure.angle,
      secondAlignmentPoint: at,
      horizontalAlignment: TextHorizontalAlignment.Center,
      verticalAlignment: TextVerticalAlignment.Middle,
    });
  } else if (figure.diameter === undefined) drawing.addPoint(at.x, at.y, 0, { layerName });
  else drawing.addCircle(at, figure.diameter / 2, { layerName });
}

/** In a DXF, `%%`, `^` and a backslash start control codes. */
function literal(text: string): string {
  return text.slice(0, 200).replace(/%(?=%)|\^|\\(?=[UM]\+)/gi, '$& ');
}
