import type { JSX } from "preact";
import type { Row } from "../probe.ts";
import { inOrder } from "./report.ts";

/** What stands between backticks is code. */
const withCode = (text: string): (string | JSX.Element)[] =>
  text.split("`").map((part, index) => (index % 2 === 0 ? part : <code key={part}>{part}</code>));

function TableRow({ row: { rule, tries, expected, seen, verdict, refusals } }: { readonly row: Row }): JSX.Element {
  return (
    <tr data-verdict={verdict}>
      <th scope="row">{rule}</th>
      <td>{withCode(tries)}</td>
      <td>
        {expected.length > 1 && <p class="aside">{expected.length === 2 ? "Either" : "Any of these"} is fine:</p>}
        {expected.map((each) => (
          <p key={each} class={expected.length > 1 ? "choice" : undefined}>
            {each}
          </p>
        ))}
      </td>
      <td>
        <p>{seen}</p>
        {verdict === "differs" &&
          refusals.map((message) => (
            <p key={message} class="aside">
              Figma: {message}
            </p>
          ))}
      </td>
      <td class="verdict">{verdict}</td>
    </tr>
  );
}

export function Table({ rows }: { readonly rows: readonly Row[] }): JSX.Element {
  return (
    <table>
      <thead>
        <tr>
          {["Rule", "Tries", "Expected", "Seen", "Result"].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {inOrder(rows).map((row) => (
          <TableRow key={row.tries} row={row} />
        ))}
      </tbody>
    </table>
  );
}
