/** A spreadsheet as it was understood. Each cell has its role in words, and a row or a column can be given another. */
import { element } from "../elements.js";
import { closePanel, showPanel } from "../panel.js";
import { t } from "../text.js";

const ROWS_AT_A_TIME = 150;

const letters = (index) => (index >= 26 ? letters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
const lineName = (axis, index) => (axis === "row" ? `${t("Rad", "Row")} ${index + 1}` : `${t("Kolumn", "Column")} ${letters(index)}`);
const unusedIn = ({ rows }) => rows.flatMap((cells, row) => cells.flatMap(({ role }, column) => (role === "unused" ? [[row, column]] : [])));

function button(selector, onclick, ...content) {
  return Object.assign(element(selector, ...content), { type: "button", onclick });
}

/** `giveHint({sheet, axis, index, role})` is called with what the user says. */
export function showSheets(host, { sheets, hints, roles }, giveHint) {
  const names = new Map(roles.map(({ role, name }) => [role, name]));
  const cells = host.querySelector(".cells");
  const hinted = (sheet, axis, index) => hints.find((hint) => hint.sheet === sheet.name && hint.axis === axis && hint.index === index)?.role;

  function ask(sheet, axis, index, texts) {
    const now = hinted(sheet, axis, index);
    const choose = (role) => () => {
      closePanel();
      giveHint({ sheet: sheet.name, axis, index, role });
    };
    const choices = roles.filter(({ hintable }) => hintable).map(({ role, name }) => Object.assign(button("button.button", choose(role), name), { ariaPressed: String(role === now) }));
    if (now) choices.push(button("button.button", choose(null), t("Ta tillbaka mitt svar", "Take my answer back")));
    showPanel(
      Object.assign(element("h2", `${lineName(axis, index)}: ${t("vad står där?", "what does it hold?")}`), { id: "panel-title" }),
      element("p.quote", texts.slice(0, 12).join(" · ")),
      element("div.choices", ...choices),
      element("p.hint", t("Filen läses om. Dina andra svar står kvar.", "The file is read again. Your other answers stay.")),
    );
  }

  function head(sheet, axis, index, line) {
    const [mark, role] = [axis === "row" ? String(index + 1) : letters(index), hinted(sheet, axis, index)];
    const texts = line.map(({ text }) => text).filter(Boolean);
    if (!texts.length) return element("th", mark);
    const pressed = button("button", () => ask(sheet, axis, index, texts), mark, role && element("small", `✎ ${names.get(role)}`));
    pressed.ariaLabel = lineName(axis, index) + (role ? `: ${names.get(role)}` : "");
    return element("th", pressed);
  }

  function cell({ text, role }) {
    if (!text) return element("td");
    const made = element("td", element("span", text), role && element("small", names.get(role)));
    made.dataset.role = role ?? "";
    made.title = text;
    return made;
  }

  function show(sheet) {
    history.replaceState({ sheet: sheet.name }, "");
    const { rows } = sheet;
    const body = element("tbody");
    const more = button("button.button", () => grow(body.rows.length + ROWS_AT_A_TIME), t("Visa fler rader", "Show more rows"));
    function grow(count) {
      for (let index = body.rows.length; index < Math.min(count, rows.length); index++) body.append(element("tr", head(sheet, "row", index, rows[index]), ...rows[index].map(cell)));
      more.hidden = body.rows.length === rows.length;
    }
    grow(ROWS_AT_A_TIME);
    const columns = (rows[0] ?? []).map((_, index) => head(sheet, "column", index, rows.map((row) => row[index])));
    cells.replaceChildren(element("table", element("thead", element("tr", element("td"), ...columns)), body), more);
    tabs.forEach((tab, index) => (tab.ariaPressed = String(sheets[index] === sheet)));

    const unused = unusedIn(sheet);
    let turn = 0;
    const next = () => {
      const [row, column] = unused[turn++ % unused.length];
      grow(row + 1);
      const found = Object.assign(body.rows[row].cells[column + 1], { tabIndex: -1 });
      found.focus();
    };
    const count = element("span.tag.warn", `${t("Celler som inte lästes", "Cells that were not read")}: ${unused.length}`);
    const told = unused.length ? [count, button("button.button.small", next, t("Visa nästa", "Show the next"))] : [element("span.hint", t("Ingen cell som visas här är oläst.", "No cell shown here is left unread."))];
    host.querySelector("#sheet-unused").replaceChildren(...told);
  }

  const tabs = sheets.map((sheet) => button("button.button.small", () => show(sheet), sheet.name, unusedIn(sheet).length ? " △" : null));
  if (sheets.length > 1) host.querySelector("#sheet-names").replaceChildren(...tabs);
  show(sheets.find(({ name }) => name === history.state?.sheet) ?? sheets[0]);
}
