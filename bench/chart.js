import fs from 'node:fs';

const ROW = 24;
const TOP = 36;
const LEFT = 100;
const LONGEST_BAR = 380;
const WIDTH = 680;

const escapeXml = (text) => text.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Draws a bar for each `{ name, ours, theirs }`, as long as the ratio of the two times. */
export function drawChart(file, results) {
  const rows = results.map((row) => ({ ...row, ratio: row.theirs / row.ours })).sort((a, b) => b.ratio - a.ratio);
  const xOf = (ratio) => Math.round(LEFT + (ratio * LONGEST_BAR) / Math.max(1, rows[0].ratio));
  const bottom = TOP + rows.length * ROW;
  const bars = rows.flatMap(({ name, ours, theirs, ratio }, i) => {
    const y = TOP + i * ROW;
    const label = `${ratio.toFixed(1)}× (${ours.toFixed(1)} s against ${theirs.toFixed(1)} s)`;
    return [
      `<text x="${LEFT - 8}" y="${y + 14}" text-anchor="end">${escapeXml(name)}</text>`,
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
    '</svg>',
  ];
  fs.writeFileSync(file, `${lines.join('\n')}\n`);
}
