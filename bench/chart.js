import fs from 'node:fs';

const ROW = 24;
const TOP = 36;
const LEFT = 100;
const LONGEST_BAR = 560;
const WIDTH = 680;

const escapeXml = (text) => text.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Draws a bar for each `{ name, ours, theirs, reading }`, as long as the ratio of the first two times, before a paler one for the third. */
export function drawChart(file, results) {
  const rows = results.map((row) => ({ ...row, ratio: row.theirs / row.ours })).sort((a, b) => b.ratio - a.ratio);
  const greatest = Math.max(1, ...rows.map(({ theirs, reading }) => theirs / reading));
  const xOf = (ratio) => Math.round(LEFT + (ratio * LONGEST_BAR) / greatest);
  const bottom = TOP + rows.length * ROW;
  const bars = rows.flatMap(({ name, ours, theirs, reading, ratio }, i) => {
    const y = TOP + i * ROW;
    const label = `${ratio.toFixed(1)}× (${ours.toFixed(2)} s against ${theirs.toFixed(2)} s)`;
    return [
      `<text x="${LEFT - 8}" y="${y + 14}" text-anchor="end">${escapeXml(name)}</text>`,
      `<rect x="${LEFT}" y="${y}" width="${xOf(theirs / reading) - LEFT}" height="${ROW - 6}" fill="#e3ebf3"/>`,
      `<rect x="${LEFT}" y="${y}" width="${xOf(ratio) - LEFT}" height="${ROW - 6}" fill="${ratio < 1 ? '#999' : '#2a6fb0'}"/>`,
      `<text x="${xOf(Math.max(ratio, 1)) + 6}" y="${y + 14}">${label}</text>`,
    ];
  });
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 28}" font-family="sans-serif" font-size="13">`,
    '<title>Times as fast as Universal Ctags</title>',
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="${LEFT}" y="22" font-weight="bold">Times as fast as Universal Ctags, tagging a project from nothing</text>`,
    ...bars,
    `<path d="M${xOf(1)} ${TOP - 4}V${bottom}" stroke="#000" stroke-dasharray="3"/>`,
    `<text x="${xOf(1)}" y="${bottom + 16}" text-anchor="middle">ctags</text>`,
    `<text x="${WIDTH - 20}" y="${bottom + 16}" text-anchor="end" fill="#666">Pale: the limit, if Node only read the files</text>`,
    '</svg>',
  ];
  fs.writeFileSync(file, `${lines.join('\n')}\n`);
}
