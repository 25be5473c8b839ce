import { formatTime } from '../timing/figures';
import { type Measurement, quickestFirst } from './report';
import { limit, ours } from './targets';

const columns = 2;
const margin = 20;
const panelWidth = 420;
const rowHeight = 20;
const headingHeight = 28;
const nameWidth = 92;
const longestBar = 240;

// The chart brings its own background, so it reads the same on a light page and a dark one.
const style = `
text { font: 12px system-ui, sans-serif; fill: #1f2328 }
.heading, .ours text { font-weight: 600 }
.note { fill: #59636e }
g rect { fill: #afb8c1 }
.ours rect { fill: #0969da }
.limit rect { fill: none; stroke: #afb8c1 }`;

function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}

function drawPanel({ workload, times }: Measurement, left: number, top: number): string[] {
  const quickest = Math.min(...Object.values(times));
  const bars = quickestFirst(times).map(([name, time], row) => {
    const kind = { [ours]: 'ours', [limit]: 'limit' }[name] ?? 'peer';
    const width = Math.max(1, Math.round((longestBar * quickest) / time));
    return [
      `<g class="${kind}" transform="translate(${left + nameWidth} ${top + headingHeight + row * rowHeight})">`,
      `<text x="-8" y="11" text-anchor="end">${escapeText(name)}</text>`,
      `<rect width="${width}" height="14" rx="2"/>`,
      `<text x="${width + 6}" y="11">${formatTime(time)}</text></g>`,
    ].join('');
  });
  return [`<text class="heading" x="${left}" y="${top + 14}">${escapeText(workload.title)}</text>`, ...bars];
}

/** An SVG with a panel of bars for each measurement. A bar's length is checks per second, on a linear scale. */
export function drawChart(measurements: Measurement[], machine: string): string {
  const rows = Math.max(...measurements.map(({ times }) => Object.keys(times).length));
  const panelHeight = headingHeight + rows * rowHeight + margin;
  const width = columns * panelWidth + 2 * margin;
  const height = Math.ceil(measurements.length / columns) * panelHeight + 3 * margin;
  const panels = measurements.flatMap((measurement, index) =>
    drawPanel(measurement, margin + (index % columns) * panelWidth, margin + Math.floor(index / columns) * panelHeight),
  );
  const note = `Bars: checks per second, longer is faster. Figures: time for one check. ${machine}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    '<title>Speed of Formwright beside other validation libraries</title>',
    `<style>${style}\n</style>`,
    `<rect width="${width}" height="${height}" rx="8" fill="#fff"/>`,
    ...panels,
    `<text class="note" x="${margin}" y="${height - margin}">${escapeText(note)}</text>`,
    '</svg>\n',
  ].join('\n');
}
