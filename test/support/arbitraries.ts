import fc from 'fast-check';

/** A simple, usually concave outline within 100 mm of the origin, on whole millimetres so that edges often align. */
export const starOutline = fc.array(fc.integer({ min: 20, max: 100 }), { minLength: 3, maxLength: 14 }).map((radii) =>
  radii.map((radius, i) => {
    const angle = (2 * Math.PI * i) / radii.length;
    return [Math.round(radius * Math.cos(angle)) + 0, Math.round(radius * Math.sin(angle)) + 0];
  }),
);
