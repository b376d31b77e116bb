import { ClipperBase, type Path64, type PathType } from 'clipper2-ts';

// clipper2-ts 2.0.1 keeps its direction when a horizontal edge doubles back, and may then loop until memory runs out.
// Such a spike has no area, so it is taken out of every ring that reaches the clipper, those of its own offsets too.

interface Internals {
  addPaths(paths: Path64[], type: PathType, isOpen?: boolean): void;
}

function withoutLevelMidpoints(ring: Path64): Path64 {
  return ring.filter(({ y }, i) => y !== ring.at(i - 1)?.y || y !== ring[(i + 1) % ring.length].y);
}

const clipper = ClipperBase.prototype as unknown as Internals;
const { addPaths } = clipper;

clipper.addPaths = function (this: Internals, paths, type, isOpen) {
  addPaths.call(this, isOpen ? paths : paths.map(withoutLevelMidpoints), type, isOpen);
};
