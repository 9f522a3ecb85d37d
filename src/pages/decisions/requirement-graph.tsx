import type { JSX } from 'preact';
import type { Definitions, Named } from '../../dmn/model.js';
import { Scroll } from '../parts.js';
import type { View } from '../view.js';

interface Box {
  part: Named;
  kind: 'decision' | 'input' | 'knowledge';
  needs: Box[];
  column: number;
  y: number;
}

const [WIDTH, HEIGHT, ACROSS, DOWN, MARGIN, LETTERS] = [168, 42, 212, 52, 4, 20];
const MOST_BOXES = 400;

/** Each box stands one column to the right of the last that it needs, level with those where there is room. */
export function layOut({ decisions, inputs, knowledgeModels, services }: Definitions): Box[] {
  const box =
    (kind: Box['kind']) =>
    (part: Named): Box => ({ part, kind, needs: [], column: 0, y: 0 });
  const boxes = [
    ...inputs.map(box('input')),
    ...[...knowledgeModels, ...services].map(box('knowledge')),
    ...decisions.map(box('decision')),
  ];
  if (boxes.length > MOST_BOXES) return [];
  const byId = new Map(boxes.map((one) => [one.part.id, one]));
  for (const part of [...decisions, ...knowledgeModels]) {
    const links = [
      ...part.requiredKnowledge,
      ...('requiredInputs' in part ? [...part.requiredInputs, ...part.requiredDecisions] : []),
    ];
    byId.get(part.id)?.needs.push(...links.flatMap(({ id, namespace }) => (!namespace && byId.get(id)) || []));
  }
  const seen = new Set<Box>();
  function place(one: Box): number {
    if (!seen.has(one) && seen.add(one)) one.column = Math.max(0, ...one.needs.map((need) => place(need) + 1));
    return one.column;
  }
  boxes.forEach(place);
  // A source moves up to its first user, so that its arrow does not cross the boxes between.
  for (const one of boxes.filter(({ needs }) => needs.length === 0)) {
    const users = boxes.filter(({ needs }) => needs.includes(one));
    if (users.length > 0) one.column = Math.min(...users.map(({ column }) => column)) - 1;
  }
  const wanted = ({ needs }: Box): number => needs.reduce((sum, { y }) => sum + y, 0) / (needs.length || 1);
  for (const column of [...new Set(boxes.map((one) => one.column))].sort((a, b) => a - b)) {
    let free = 0;
    for (const one of boxes.filter((own) => own.column === column).sort((a, b) => wanted(a) - wanted(b)))
      free = (one.y = Math.max(free, Math.round(wanted(one)))) + DOWN;
  }
  return boxes;
}

function twoLines(name: string): string[] {
  const pieces = name.match(new RegExp(`\\S.{0,${LETTERS - 1}}(?=\\s|$)|\\S{1,${LETTERS}}`, 'gu')) ?? [];
  return pieces.length > 2 ? [pieces[0] as string, `${pieces[1]}…`] : pieces;
}

export function RequirementGraph({
  view,
  definitions,
  current,
}: {
  view: View;
  definitions: Definitions;
  current: string;
}): JSX.Element | null {
  const boxes = layOut(definitions);
  if (boxes.length === 0) return null;
  const width = Math.max(...boxes.map(({ column }) => column)) * ACROSS + WIDTH + 2 * MARGIN;
  const height = Math.max(...boxes.map(({ y }) => y)) + HEIGHT + 2 * MARGIN;
  const label = view.say('Wat elke beslissing nodig heeft', 'What each decision requires');
  function arrow(from: Box, to: Box): JSX.Element {
    const [x1, y1, x2, y2] = [from.column * ACROSS + WIDTH, from.y + HEIGHT / 2, to.column * ACROSS, to.y + HEIGHT / 2];
    return (
      <path class={from.kind} d={`M${x1} ${y1}C${x1 + 25} ${y1} ${x2 - 32} ${y2} ${x2 - 8} ${y2}h7m-6 -4l6 4l-6 4`} />
    );
  }
  return (
    <Scroll label={label}>
      <svg
        class="graph"
        role="img"
        aria-label={label}
        width={width}
        height={height}
        viewBox={`${-MARGIN} ${-MARGIN} ${width} ${height}`}
      >
        {boxes.flatMap((to) => to.needs.map((from) => arrow(from, to)))}
        {boxes.map(({ part: { id = '', name }, kind, column, y }) => {
          const lines = twoLines(name || id);
          return (
            <g class={id === current ? `${kind} current` : kind} transform={`translate(${column * ACROSS} ${y})`}>
              <title>{name || id}</title>
              <rect width={WIDTH} height={HEIGHT} rx={kind === 'input' ? HEIGHT / 2 : 3} />
              {lines.map((line, at) => (
                <text x={WIDTH / 2} y={HEIGHT / 2 + 11 - 7 * lines.length + 14 * at}>
                  {line}
                </text>
              ))}
            </g>
          );
        })}
      </svg>
    </Scroll>
  );
}
