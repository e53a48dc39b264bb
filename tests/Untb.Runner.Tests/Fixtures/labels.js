// Names each figure on the page that has a label which overlaps another, or passes the edge of its panel.
function cornersOf(text) {
  const box = text.getBBox();

  // A line's box has room above and below its letters.
  const [top, bottom] = [box.y + 0.12 * box.height, box.y + 0.88 * box.height];
  const [left, right] = [box.x, box.x + box.width];
  return [[left, top], [right, top], [right, bottom], [left, bottom]]
    .map(([x, y]) => new DOMPoint(x, y).matrixTransform(text.getScreenCTM()));
}

// Two rectangles, however turned, are apart if they are so along some side of either.
function overlap(first, second) {
  const sides = [first, second].flatMap(([a, b, c]) => [[b.x - a.x, b.y - a.y], [c.x - b.x, c.y - b.y]]);
  return !sides.some(([x, y]) => {
    const [one, other] = [first, second].map((corners) => corners.map((point) => point.x * x + point.y * y));
    return Math.max(...one) <= Math.min(...other) || Math.max(...other) <= Math.min(...one);
  });
}

function isClipped(text, corners) {
  const frame = text.ownerSVGElement;
  const origin = new DOMPoint(0, 0).matrixTransform(frame.getScreenCTM());
  const [right, bottom] = [origin.x + frame.width.baseVal.value, origin.y + frame.height.baseVal.value];
  return corners.some(({ x, y }) => x < origin.x || x > right || y < origin.y || y > bottom);
}

function faultsOf(figure) {
  const texts = [...figure.querySelectorAll("text")].filter((text) => text.textContent.trim());
  const boxes = texts.map(cornersOf);
  return texts.flatMap((text, index) => [
    ...(isClipped(text, boxes[index]) ? [`'${text.textContent}' is clipped`] : []),
    ...texts.slice(0, index)
      .filter((_, other) => overlap(boxes[index], boxes[other]))
      .map((other) => `'${text.textContent}' overlaps '${other.textContent}'`),
  ]);
}

const faults = [...document.querySelectorAll("figure")]
  .flatMap((figure) => faultsOf(figure).slice(0, 2).map((fault) => `${figure.title}: ${fault}`));
report(faults.join(" | ") || "none");
