import fs from 'node:fs';

const ROW = 24;
const TOP = 36;
const LEFT = 100;
const LONGEST_BAR = 380;
const WIDTH = 700;
const COLOURS = { theirs: '#d9d9d9', ours: '#3d85c6', reading: '#123456' };
const LEGEND = { theirs: 'Universal Ctags', ours: 'Tagsmith', reading: 'The limit: Node only reading the files' };

const escapeXml = (text) => text.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Draws the times of each `{ name, ours, theirs, reading }`, scaled so that all the peer's bars are equal. */
export function drawChart(file, results) {
  const rows = results.toSorted((a, b) => a.ours / a.theirs - b.ours / b.theirs);
  const peersWidth = LONGEST_BAR / Math.max(1, ...rows.map(({ ours, theirs }) => ours / theirs));
  const bottom = TOP + rows.length * ROW;
  const bars = rows.flatMap((row, i) => {
    const y = TOP + i * ROW;
    const bar = (key, inset) =>
      `<rect x="${LEFT}" y="${y + inset}" width="${Math.round((peersWidth * row[key]) / row.theirs)}" height="${ROW - 4 - 2 * inset}" fill="${COLOURS[key]}"/>`;
    const label = `${(row.theirs / row.ours).toFixed(1)}× (${row.ours.toFixed(2)} s against ${row.theirs.toFixed(2)} s)`;
    return [
      `<text x="${LEFT - 8}" y="${y + 15}" text-anchor="end">${escapeXml(row.name)}</text>`,
      bar('theirs', 0),
      bar('ours', 4),
      bar('reading', 4),
      `<text x="${LEFT + LONGEST_BAR + 10}" y="${y + 15}">${label}</text>`,
    ];
  });
  const legend = Object.entries(LEGEND).flatMap(([key, text], i) => [
    `<rect x="${LEFT + 140 * i}" y="${bottom + 8}" width="12" height="12" fill="${COLOURS[key]}"/>`,
    `<text x="${LEFT + 140 * i + 18}" y="${bottom + 19}">${text}</text>`,
  ]);
  const title = 'Time to tag a project from nothing, beside Universal Ctags';
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 32}" font-family="sans-serif" font-size="13">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="${LEFT}" y="22" font-weight="bold">${title}</text>`,
    ...bars,
    ...legend,
    '</svg>',
  ];
  fs.writeFileSync(file, `${lines.join('\n')}\n`);
}
