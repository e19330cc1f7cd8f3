// Writes the map's labels, first come first served. No label covers another, or a place.

class Labels {
  static HEIGHT = 16;
  static FURTHER = [0, 10, 22, 38, 60, 90, 130];
  static ruler = document.createElement("canvas").getContext("2d");

  constructor(layer, width, height) {
    Object.assign(this, { layer, width, height, taken: [], clear: [] });
    layer.replaceChildren();
    Labels.ruler.font = "12px " + getComputedStyle(layer).fontFamily;
  }

  keepClear([x, y], radius) {
    this.clear.push([x - radius, y - radius, 2 * radius, 2 * radius]);
  }

  /** Writes beside a point, near an angle and so much room from other labels, or not at all. */
  beside([x, y], gap, angle, text, { room = 0, fill, kind = "" } = {}) {
    const [width, height] = [Labels.ruler.measureText(text).width + 7, Labels.HEIGHT];
    const boxes = [0, 1, -1, 2, -2, 3, -3, 4].map((eighths) => {
      const turned = angle + (eighths * Math.PI) / 4;
      const [dx, dy] = [Math.cos(turned), Math.sin(turned)].map((d) => Math.max(-1, Math.min(1, 1.6 * d)));
      return [x + dx * (gap + width / 2) - width / 2, y + dy * (gap + height / 2) - height / 2, width, height];
    });
    const touching = (others, [l, t, w, h], by) =>
      others.filter(([ol, ot, ow, oh]) => l < ol + ow + by && ol < l + w + by && t < ot + oh + by && ot < t + h + by).length;
    const inside = ([l, t]) => l >= 0 && t >= 0 && l + width <= this.width && t + height <= this.height;
    const [box] = boxes
      .filter((at) => inside(at) && !touching(this.taken, at, room) && !touching(this.clear, at, 0))
      .sort((a, b) => touching(this.clear, a, 7) - touching(this.clear, b, 7));
    if (!box) return null;
    this.taken.push(box);
    if (fill) this.layer.append(svg("rect", { x: box[0], y: box[1], width, height, rx: 3, fill }));
    const style = fill ? (isDark(fill) ? "on-dark" : "on-light") : kind;
    this.layer.append(svg("text", { x: box[0] + width / 2, y: box[1] + 12, class: style }, text));
    return box;
  }

  /** Writes what must be read, on a colour; if need be further away, with a line to its point. */
  insist([x, y], gap, angle, text, fill) {
    if (x < 0 || y < 0 || x > this.width || y > this.height) return;
    for (const further of Labels.FURTHER) {
      const box = this.beside([x, y], gap + further, angle, text, { room: 1, fill });
      if (!box) continue;
      const edge = [x, y].map((at, axis) => Math.max(box[axis], Math.min(box[axis] + box[axis + 2], at)));
      this.layer.prepend(svg("path", { d: `M${x} ${y}L${edge}`, stroke: fill }));
      return;
    }
  }
}

function isDark(hex) {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue < 128;
}
