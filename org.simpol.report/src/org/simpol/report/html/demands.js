// Where each demand goes. The data has the links of its paths, and the next hops of the IGP.

/** Crosses a link from a node, which may be either of its ends. */
function hopFrom(from, link) {
  const ends = DATA.links[link];
  return { link, from, to: from === ends.from ? ends.to : ends.from };
}

function pathsOf(demand) {
  const [source, , ...paths] = DATA.demands[demand];
  return paths.map(([links, share = "100%", flow]) => {
    let at = source;
    const hops = links.map((link) => {
      const hop = hopFrom(at, link);
      at = hop.to;
      return hop;
    });
    return { hops, share, flow };
  });
}

/** All hops on which the IGP takes a demand, or would take it. */
function igpHopsOf(demand) {
  const [source, target] = DATA.demands[demand];
  const reached = new Set([source]);
  const hops = [];
  for (const at of reached) {
    for (const link of DATA.igp[target][at]) {
      hops.push(hopFrom(at, link));
      reached.add(hops.at(-1).to);
    }
  }
  return hops;
}

function hopsOf(demand) {
  const paths = pathsOf(demand);
  return paths.length ? paths.flatMap(({ hops }) => hops) : igpHopsOf(demand);
}

/** The node that a hop leads to, after the link's name if another link leads the same way. */
function stop({ link, from: here, to: next }) {
  const leads = ({ from, to, shared }) => (from === here && to === next) || (shared && from === next && to === here);
  return (DATA.links.filter(leads).length > 1 ? `(${DATA.links[link].name}) ` : "") + DATA.nodes[next];
}

/** A demand's paths; then the IGP's routes, if the network otherwise follows them. */
function routesOf(demand) {
  const spelled = (hops) => [DATA.nodes[hops[0].from], ...hops.map(stop)].join(" → ");
  const routes = pathsOf(demand).map(({ hops, share, flow }, index) => ({
    hops,
    tag: share,
    color: DATA.palette[index % DATA.palette.length],
    text: `${DATA.igp ? "Tunnel, " : ""}${share}${flow ? ", " + flow : ""}: ${spelled(hops)}`,
  }));
  if (!DATA.igp) return routes;
  const hops = igpHopsOf(demand);
  const forks = new Set(hops.map(({ from }) => from)).size < hops.length;
  const way = forks ? `split over routes of equal metric, on ${hops.length} links` : hops.length ? spelled(hops) : "no route";
  const [title, color] = routes.length ? ["IGP, not used", DATA.igpColors[1]] : ["IGP", DATA.igpColors[0]];
  return [...routes, { hops, tag: "IGP", color, igp: true, text: `${title}: ${way}` }];
}
