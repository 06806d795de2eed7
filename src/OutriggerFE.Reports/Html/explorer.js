// Sliders that move outriggers through precomputed results. ExplorerData.cs writes the data.
// Names reach the page as text nodes only.
"use strict";
(() => {
  const frame = { left: 58, right: 388, top: 12, bottom: 372 };

  // The room that the members take from the sway, on its right.
  const side = { left: 276, right: 406 };

  const pixelsPerHeight = data => (frame.bottom - frame.top) / (1.03 * data.levels.at(-1));

  function add(parent, tag, attributes = {}, text = "") {
    const space = tag === "svg" ? "http://www.w3.org/2000/svg" : parent.namespaceURI;
    const element = parent.appendChild(document.createElementNS(space, tag));
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
    element.textContent = text;
    return element;
  }

  function decode(base64, size, read) {
    const text = atob(base64);
    const bytes = new DataView(new ArrayBuffer(text.length));
    for (let i = 0; i < text.length; i++) bytes.setUint8(i, text.charCodeAt(i));
    return Float64Array.from({ length: text.length / size }, (_, i) => read(bytes, i * size));
  }

  // The index of the item with the least cost; a cost of NaN never wins.
  function cheapest(items, cost) {
    let [best, least] = [0, Infinity];
    items.forEach((item, i) => {
      const value = cost(item, i);
      if (value < least) [best, least] = [i, value];
    });
    return best;
  }

  // Rounded as the report's tables are.
  function show(value, { fixed = false, digits = 4 } = {}) {
    if (!Number.isFinite(value)) return "";
    if (fixed) return value.toFixed(digits);
    if (value === 0) return "0";
    const [mantissa, power] = value.toExponential(digits - 1).split("e").map(Number);
    if (power >= -4 && power <= 5) return value.toFixed(Math.max(0, digits - 1 - power));
    const raised = [...String(power)].map(c => "⁰¹²³⁴⁵⁶⁷⁸⁹"[c] ?? "⁻").join("");
    return `${mantissa.toFixed(digits - 1)}×10${raised}`;
  }

  function distance(value, best) {
    if (!Number.isFinite(value)) return "";
    if (value === best) return "best";
    const percent = (100 * (value - best)) / Math.abs(best);
    return Number.isFinite(percent) ? `${percent > 0 ? "+" : "−"}${Math.abs(percent).toFixed(2)} %` : "";
  }

  function ticks(low, high, most) {
    const rough = (high - low) / most;
    const decade = 10 ** Math.floor(Math.log10(rough));
    const step = decade * [1, 2, 5, 10, 20].find(multiple => multiple * decade >= rough);
    const first = Math.ceil(low / step);
    const count = Math.floor(high / step + 1e-9) - first + 1;
    return Array.from({ length: count }, (_, i) => Number(((first + i) * step).toPrecision(10)));
  }

  // A load's results, unpacked.
  function unpack(load, data, placements) {
    const storeys = data.levels.length - 1;
    const sways = decode(load.sways, 2, (bytes, at) => bytes.getInt16(at, true) * load.swayStep);
    const values = decode(load.values, 8, (bytes, at) => bytes.getFloat64(at, true));
    const value = (placement, figure) => values[placement * data.figures.length + figure];
    let low = sways.reduce((a, b) => Math.min(a, b), 0);
    let high = sways.reduce((a, b) => Math.max(a, b), 0);
    if (data.buckled.length) {
      // Sway has no bound near buckling, so the axis stops at three times the least of the roof's.
      const roofs = placements.map((_, p) => Math.abs(sways[(p + 1) * storeys - 1]) || Infinity);
      const end = 3 * roofs.reduce((a, b) => Math.min(a, b));
      [low, high] = [Math.max(low, -end), Math.min(high, end)];
    }
    const roofLimit = load.roofLimit * (high >= -low ? 1 : -1);
    [low, high] = [Math.min(low, roofLimit), Math.max(high, roofLimit)];
    return {
      value,
      roofLimit,
      limits: load.limits,
      hasBare: load.hasBare,
      sway: placement => [0, ...sways.subarray(placement * storeys, (placement + 1) * storeys)],
      range: low < high ? [1.04 * low, 1.04 * high] : [0, 1],
      best: data.figures.map((figure, f) =>
        cheapest(placements, (_, p) => (figure.higherIsBetter ? -value(p, f) : value(p, f)))),
    };
  }

  // Draws the members, to scale unless they are too wide. Returns a function that moves the free outriggers.
  function drawElevation(svg, data) {
    const { reach, parts, fixed, free } = data.elevation;
    const up = pixelsPerHeight(data);
    const across = Math.min(up, (side.right - side.left) / (2 * reach));
    const middle = (side.left + side.right) / 2;
    const transform = `translate(${middle} ${frame.bottom}) scale(${across} ${-up})`;
    const members = add(svg, "g", { class: "members", transform });
    parts.forEach(({ name, path }) => add(members, "path", { class: name, d: path }));
    add(members, "path", { class: "truss", d: fixed });
    add(svg, "text", { x: middle, y: frame.bottom + 16 }, "Along the load");
    add(svg, "text", { x: middle, y: frame.bottom + 34 }, across < up ? "(narrowed)" : "(to scale)");
    const paths = free.map(() => add(members, "path", { class: "truss free" }));
    return floors => floors.forEach((floor, k) => {
      paths[k].setAttribute("d", free[k].trusses.find(truss => truss.floors.includes(floor)).path);
      paths[k].setAttribute("transform", `translate(0 ${data.levels[floor]})`);
    });
  }

  function drawSway(svg, data, load, bare, placed, heights) {
    const plot = data.elevation ? { ...frame, right: side.left - 10 } : frame;
    const [low, high] = load.range;
    const roof = data.levels.at(-1);
    const x = sway => (plot.left + ((plot.right - plot.left) * (sway - low)) / (high - low)).toFixed(2);
    const y = height => (plot.bottom - pixelsPerHeight(data) * height).toFixed(2);
    const rule = (name, height) => add(svg, "path", { class: name, d: `M${plot.left} ${y(height)}H${plot.right}` });
    const point = (w, floor) => (w < low || w > high ? [] : `${x(w)},${y(data.levels[floor])}`);
    const curve = (name, sway) => add(svg, "polyline", { class: name, points: sway.flatMap(point).join(" ") });

    svg.replaceChildren();
    for (const tick of ticks(low, high, data.elevation ? 4 : 6)) {
      add(svg, "path", { class: "grid", d: `M${x(tick)} ${plot.top}V${plot.bottom}` });
      add(svg, "text", { x: x(tick), y: plot.bottom + 16 }, tick);
    }
    for (const tick of ticks(0, roof, 8)) {
      rule("grid", tick);
      add(svg, "text", { class: "end", x: plot.left - 6, y: y(tick), dy: 4 }, tick);
    }
    add(svg, "path", { class: "border", d: `M${plot.left} ${plot.top}H${plot.right}V${plot.bottom}H${plot.left}z` });
    add(svg, "text", { x: (plot.left + plot.right) / 2, y: plot.bottom + 34 }, `Sway (${data.lengthUnit})`);
    add(svg, "text", { transform: `translate(12 ${plot.bottom / 2}) rotate(-90)` }, `Height (${data.lengthUnit})`);
    data.fixed.forEach(height => rule("level fixed", height));
    heights.forEach(height => rule("level free", height));
    if (load.roofLimit) {
      add(svg, "path", { class: "limit", d: `M${x(load.roofLimit)} ${plot.top}V${plot.bottom}` });
      add(svg, "text", { class: "end", x: x(load.roofLimit), y: plot.bottom - 8, dx: -4 }, "Limit");
    }
    if (load.hasBare) curve("bare", bare);
    if (placed) curve("sway", placed);
    else add(svg, "text", { x: (plot.left + plot.right) / 2, y: plot.bottom / 2 }, "The building buckles");
    const legend = [["sway", "With outriggers", 30], ["bare", "Without", 175], ["level", "Outrigger", 280]];
    legend.filter(([name]) => name !== "bare" || load.hasBare).forEach(([name, label, at]) => {
      add(svg, "path", { class: name, d: `M${at} ${plot.bottom + 54}h28` });
      add(svg, "text", { class: "start", x: at + 34, y: plot.bottom + 58 }, label);
    });
  }

  function explore(root) {
    const data = JSON.parse(root.querySelector("script").textContent);
    const placements = Array.from({ length: data.floors.length / data.free }, (_, p) =>
      data.floors.slice(p * data.free, (p + 1) * data.free));
    const loads = data.loads.map(load => unpack(load, data, placements));
    let current = loads[0].best[0] ?? 0;

    const svg = add(root, "svg", { viewBox: "0 0 410 440", role: "img", "aria-label": "Sway against height" });
    const chart = add(svg, "g");
    const moveTrusses = data.elevation && drawElevation(svg, data);
    const controls = add(root, "div");
    const selector = add(add(controls, "label", {}, "Load "), "select");
    data.loads.forEach(load => add(selector, "option", {}, load.name));
    selector.addEventListener("change", () => go(current));

    const sliders = placements[0].map((_, k) => {
      const floors = [...new Set(placements.map(placement => placement[k]))].sort((a, b) => a - b);
      const isOnlyOne = data.free + data.fixed.length === 1;
      const label = add(controls, "label", {}, isOnlyOne ? "Outrigger: " : `Outrigger ${data.numbers[k]}: `);
      const readout = add(label, "span", { class: "readout" });
      const input = add(label, "input", { type: "range", min: 0, max: floors.length - 1 });

      // This slider has its way, and the others give way as little as they must.
      input.addEventListener("input", () => go(cheapest(placements, placement =>
        placement[k] === floors[input.value]
          ? placement.reduce((sum, floor, i) => sum + Math.abs(floor - placements[current][i]), 0)
          : Infinity)));
      return { floors, readout, input };
    });

    const table = add(controls, "table");
    const heading = add(add(table, "thead"), "tr");
    const hasLimits = loads.some(load => load.limits.some(limit => limit !== null));
    const titles = ["", "Here", "From best", "Best at", ...(hasLimits ? ["Limit"] : [])];
    titles.forEach((text, i) => add(heading, "th", { class: i ? "n" : "" }, text));
    const body = add(table, "tbody");
    const rows = data.figures.map((figure, f) => {
      const row = add(body, "tr");
      add(row, "td", {}, figure.heading);
      const [here, off, best] = ["n here", "n off", "n"].map(name => add(row, "td", { class: name }));
      const button = add(best, "button", { type: "button", title: "Move there" });
      button.addEventListener("click", () => go(loads[selector.selectedIndex].best[f]));
      return { here, off, button, limit: hasLimits && add(row, "td", { class: "n" }) };
    });

    if (data.thinned) {
      const note = "The sliders skip floors, so the best here may fall short of the optimum in the tables.";
      add(controls, "p", { class: "note" }, note);
    }

    function go(placement) {
      current = placement;
      const load = loads[selector.selectedIndex];
      const heights = placements[current].map(floor => data.levels[floor]);
      sliders.forEach(({ floors, readout, input }, k) => {
        const [floor, ratio] = [placements[current][k], heights[k] / data.levels.at(-1)];
        input.value = floors.indexOf(floor);
        readout.textContent = `storey ${floor}, ${show(heights[k])} ${data.lengthUnit}, ${ratio.toFixed(3)} H`;
        input.setAttribute("aria-valuetext", readout.textContent);
      });
      const buckles = data.buckled.includes(current);
      rows.forEach(({ here, off, button, limit }, f) => {
        const [value, best] = [load.value(current, f), load.value(load.best[f], f)];
        here.textContent = show(value, data.figures[f]).replace("-", "−") || (buckles ? "buckles" : "");
        if (limit) {
          const bound = load.limits[f] ?? NaN;
          const isOver = data.figures[f].higherIsBetter ? value < bound : value > bound;
          limit.textContent = show(bound, data.figures[f]) + (isOver ? ": fails" : "");
          here.classList.toggle("over", isOver);
        }
        off.textContent = distance(value, best);
        button.textContent = placements[load.best[f]].join(", ");
        button.hidden = !Number.isFinite(best);
      });
      drawSway(chart, data, load, load.sway(placements.length), !buckles && load.sway(current), heights);
      moveTrusses?.(placements[current]);
    }

    go(current);
  }

  document.querySelectorAll(".explorer").forEach(explore);
})();
