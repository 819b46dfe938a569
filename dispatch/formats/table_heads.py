"""The head of a printed table: which columns are which train, and what is said of each."""

import re
from dataclasses import dataclass, field

from dispatch.formats.cells import Cell, identifier, is_blank, is_ditto, note, text
from dispatch.formats.draft import Draft, Fields, Train
from dispatch.formats.sheets import Row
from dispatch.formats.table_columns import (
    CALLS,
    CHOICES,
    TRAIN_FIELDS,
    add_marks,
    label_of,
    parted_name,
    train_days,
    train_details,
    values,
)
from dispatch.formats.table_days import as_days, days_in_title, looks_like_days, narrowed
from dispatch.formats.table_finding import TIME_ROLES, Block, describes_trains, figures, is_number
from dispatch.formats.table_signs import explaining, written
from dispatch.formats.table_titles import Titles, from_titles
from dispatch.formats.understanding import Role

NO_STATION = re.compile(
    r"^(fortsätter|vänder|möter|möte\b|anslut|restid|körtid|gångtid|åktid|vändtid|tidsåtgång|pris|biljett|summa|totalt"
    r"|antal|vagnar|förare|tågbefäl|omlopp|continues|connect|meets|journey|travel time|duration|fare|price|total\b)"
    r"|\b(tåg|train|buss? (till|från|to|from))\b",
    re.IGNORECASE,
)
_TRAIN_WORD = re.compile(r"^(?:(?:tåg|train|tur)\.?(?: ?n[ro]\.?)?|nr\.?) ?(?=\S*\d)", re.IGNORECASE)
_ROLES: dict[str, Role] = {"days": "days", "traction": "traction", "notes": "footnote"}


@dataclass
class TrainColumns:
    """Each column with its label, if it has one: arrival, departure or track."""

    labels: dict[int, str | None] = field(default_factory=dict)
    number: str = ""

    @property
    def first(self) -> int:
        return min(self.labels)


class Head:
    def __init__(self, block: Block, timed: set[int], taken: set[int | None], draft: Draft) -> None:
        self.block, self.area, self.draft, self._timed = block, block.area, draft, timed
        area, first, last = self.area, min(block.times), max(block.times)
        above = [row for row in area.rows if row < first]
        self.numbers = self._number_row(above)
        fixed = max((row for row in above if row in block.fields or row == self.numbers), default=-1)
        start = next((row for row in above if row > fixed and self._is_body(row, taken)), first)
        self.rows = [row for row in above if row < start]
        self.body = [row for row in area.rows if start <= row <= last and row not in block.fields]
        self._below = []
        for row in (row for row in area.rows if row > last and area.filled[row] and row not in block.fields):
            if not self._below and self._is_body(row, taken):
                self.body.append(row)
            else:
                self._below.append(row)
        self.trains = self._trains(taken)
        self._columns = {at for train in self.trains for at in train.labels}
        self.sign_columns: dict[int, list[int]] = {}
        self._find_sign_columns(taken)

    def _own(self, row: int) -> list[Cell]:
        return [cell for at, cell in self.area.filled[row].items() if at in self._timed]

    def _number_row(self, above: list[int]) -> int | None:
        area, fields = self.area, self.block.fields
        if hinted := [row for row in area.rows if area.row_hint(row) == "train"]:
            return hinted[0]
        if named := [row for row in above if fields.get(row) == "number" and self._own(row)]:
            return max(named, key=lambda row: (any(map(is_number, self._own(row))), row))

        def count(row: int) -> int:
            cells = area.filled[row]
            if fields.get(row, "station") not in ("station", "code", "km") or area.row_hint(row):
                return 0
            if row not in fields and any(label_of(cell) for cell in cells.values() if len(text(cell)) > 1):
                return 0
            if fields.get(row) == "km" and any(CALLS.field(cells.get(at, "")) for at in self.block.name_columns):
                return 0
            own = [cell for at, cell in cells.items() if at in self._timed or {at - 1, at + 1} & self._timed]
            numbers = [cell for cell in own if is_number(cell)]
            is_year = row not in fields and len(numbers) == 1 and re.search(r"(19|20)\d\d", text(numbers[0]))
            return 0 if is_year and (len(self._timed) > 1 or not text(numbers[0]).isdigit()) else len(numbers)

        best = max(above, key=lambda row: (count(row), row in fields), default=None)
        if best is not None and count(best):
            return best
        # Trains may go by names.
        for row in above:
            if fields.get(row) == "station" and not all(label_of(c) or describes_trains(c) for c in self._own(row)):
                return row
        return None

    def _is_body(self, row: int, taken: set[int | None]) -> bool:
        cells, own = self.area.filled[row], self._own(row)
        if self.area.row_hint(row) in (*TIME_ROLES, "track"):
            return True
        if not all(map(figures, own)) and not any(label_of(cell) == "track" for cell in cells.values()):
            return False
        names = [text(cells[at]) for at in self.block.name_columns if at in cells]
        if any(label_of(cell) and at not in self._timed for at, cell in cells.items()):
            return True
        if not names:
            return row > max(self.block.times) and row - 1 in self.body[-1:] and {*map(figures, own)} == {"bare"}
        return bool(own) or any(figures(cells[at]) for at in taken if at in cells and at not in self.block.name_columns)

    def _label_over(self, column: int) -> str | None:
        if (hint := self.area.column_hint(column)) in ("arrival", "departure", "track"):
            return hint
        for row in self.rows:
            cell = self.area.cell(row, column)
            is_pair = {label_of(c) for c in self._own(row)} >= {"arrival", "departure"}
            if (label := label_of(cell)) and (len(text(cell)) > 1 or (is_pair and row not in self.block.fields)):
                self.area.mark(row, column, "label")
                return label
        return parted_name(text(self._number_cell(column)))[1] if is_number(self._number_cell(column)) else None

    def _number_cell(self, column: int) -> Cell:
        cell = "" if self.numbers is None else self.area.covering(self.numbers, column)
        return "" if is_blank(cell) or CALLS.field(cell) else cell

    def _trains(self, taken: set[int | None]) -> list[TrainColumns]:
        area, trains = self.area, list[TrainColumns]()
        for at in (
            at for at in area.columns if at not in taken and area.column_hint(at) in (None, *TIME_ROLES, "track")
        ):
            kinds = {figures(area.filled[row][at]) for row in self.body if at in area.filled[row]}
            cell, words = self._number_cell(at), [text(area.cell(row, at)) for row in self.rows]
            if at not in self._timed and not kinds and not any(map(label_of, words)):
                continue
            label = self._label_over(at)
            has_minutes = is_number(cell) and kinds & {"bare", "digits"}
            if not (at in self._timed or label or has_minutes or area.column_hint(at)):
                continue
            if not (is_number(cell) or area.column_hint(at)) and any(
                NO_STATION.match(word) and not CALLS.field(word) for word in words
            ):
                continue
            number = (
                parted_name(identifier(cell))[0] if label else note(cell) if "\n" in note(cell) else identifier(cell)
            )
            if not number and self.numbers is not None and at - 1 not in (*self._timed, *taken) and at > 0:
                # The number stands over the column of signs before the times.
                before = self._number_cell(at - 1)
                number = identifier(before) if is_number(before) and at - 1 in area.columns else ""
            last = trains[-1] if trains and at - 1 in trains[-1].labels else None
            is_merged = self.numbers is not None and number and area.origin(self.numbers, at)[1] < at
            is_new_label = last and label and label not in last.labels.values()
            if last and is_new_label and (None not in last.labels.values() or label == "track"):
                is_merged = is_merged or not number or last.number in ("", number)
            if last and is_merged and (is_new_label or (not label and len(last.labels) == 1)):
                last.labels[at], last.number = label, last.number or number
            elif label != "track":
                trains.append(TrainColumns({at: label}, number))
        return [train for train in trains if any(at in area.filled[row] for at in train.labels for row in self.body)]

    def _find_sign_columns(self, taken: set[int | None]) -> None:
        """A column of signs goes with the times beside it: those after it if the table starts with one."""
        area, timed = self.area, self._columns
        signs = []
        for at in (at for at in area.columns if at not in timed and at not in taken and {at - 1, at + 1} & timed):
            cells = [area.filled[row][at] for row in self.body if at in area.filled[row]]
            if cells and all(figures(c) == "sign" for c in cells) and "departure" not in map(label_of, cells):
                signs.append(at)
        for at in signs:
            is_before = at + 1 in timed and (at - 1 not in timed or min(timed) - 1 in signs or self._number_cell(at))
            self.sign_columns.setdefault(at + 1 if is_before else at - 1, []).append(at)

    def where(self, train: TrainColumns) -> Row:
        return self.area.where(self.body[0] if self.numbers is None else self.numbers, train.first)

    def describe(self, titles: Titles) -> list[tuple[str, Fields]]:
        """Each train's number and particulars."""
        area, draft = self.area, self.draft
        self._refuse_a_list()
        for row in (row for row in area.rows if row in self.block.fields):
            for at, cell in area.filled[row].items():
                is_hinted = area.row_hint(row) and at in self.block.name_columns
                if CALLS.field(cell) or is_hinted:
                    area.mark(row, at, "label")
        said = [self._said(train) for train in self.trains]
        if area.is_turned:
            headings = titles.above(area.columns[0], range(max(area.rows) + 1))
        else:
            headings = titles.above(self.body[0], area.columns)
        described = []
        for train, (number, given) in zip(self.trains, said, strict=True):
            if not number and len(self.trains) == 1:
                number = next((each.number for each in headings if each.number), "")
            if not number:
                sv, en = ("Rad", "Row") if area.is_turned else ("Kolumn", "Column")
                number = f"#{train.first + 1}"
                draft.remark(
                    self.where(train),
                    f"{sv} {train.first + 1} har tider men inget tågnummer. Tåget får heta {number}.",
                    f"{en} {train.first + 1} has times but no train number. The train is called {number}.",
                )
            days_row = next((row for row, name in self.block.fields.items() if name == "days"), None)
            where = self.where(train) if days_row is None else area.where(days_row, train.first)
            described.append((number, train_details(where, number, from_titles(given, headings), draft)))
        return described

    def _refuse_a_list(self) -> None:
        """Under headings that are not known, a list of calls would pass for one long train."""
        area = self.area
        if any(is_number(train.number) for train in self.trains):
            return
        names = [name for row in self.body if (name := self.block.name(row))]
        for at in (at for at in area.columns if at not in self._columns and at not in self.block.name_columns):
            words = [text(area.filled[row][at]) for row in self.body if at in area.filled[row]]
            repeats = len(set(words)) < len(words) or len(set(names)) < len(names)
            is_known = area.column_hint(at) or any(CALLS.field(area.cell(row, at)) for row in self.rows)
            is_headed = any(CALLS.field(area.cell(row, at)) == "number" for row in self.rows)
            if words and all(map(is_number, words)) and (is_headed or (repeats and not is_known)):
                raise area.not_understood(
                    self.body[0],
                    at,
                    "den ser ut som en lista, men saknar någon av rubrikerna Tåg, Station, Ank och Avg.",
                    "it looks like a list, but lacks some of the headings Train, Station, Arrival and Departure.",
                )

    def _said(self, train: TrainColumns) -> tuple[str, Fields]:
        area, given = self.area, Fields()
        number = self._number(train, given)
        others = [row for row in area.rows if row in self.block.fields or row in self.rows or row in self._below[:2]]
        for row in sorted(others, key=lambda row: (row not in self.block.fields, -row)):
            name = self.block.fields.get(row, "")
            if row == self.numbers or (at := self._cell_for(row, train)) is None:
                continue
            cell, where = area.covering(row, at), area.where(row, at)
            if name == "remark" and self._add_letters(given, text(cell), where):
                area.mark(row, at, "footnote")
            elif name in ("notes", "train_notes"):
                add_marks(given, re.split(r"[\s,]+", text(cell)), where, self.draft, stops=False)
                area.mark(row, at, "footnote")
            elif name in (*TRAIN_FIELDS, "remark"):
                name = "train_remark" if name == "remark" else name
                given.update(values(Row(where.sheet, where.number, [cell]), {name: 0}, [name], self.draft) | given)
                area.mark(row, at, _ROLES.get(name, "other"))
            elif (not label_of(cell) or len(text(cell)) == 1) and (role := self._add_words(given, note(cell), where)):
                area.mark(row, at, role)
        return number, given

    def _cell_for(self, row: int, train: TrainColumns) -> int | None:
        """The column of the cell that speaks of the train: its own, a merged one, or a heading to its left."""
        area = self.area
        at = next((at for at in train.labels if not is_blank(area.covering(row, at))), None)
        if at is not None and area.origin(row, at)[1] < min(self._columns) - 1:
            return None
        while at is not None and is_ditto(area.cell(row, at)):
            at = max((c for c in area.filled[row] if c < at and c in self._columns), default=None)
        is_over = self.numbers is not None and row < self.numbers and row not in self.block.fields
        if at is None and is_over and not area.page.origins:
            # A merged heading, saved as text.
            before = [c for c in area.filled[row] if c < train.first and c in self._columns]
            if before and len(word := text(area.cell(row, before[-1]))) > 2 and looks_like_days(word):
                return before[-1]
        if at is not None and row not in self.block.fields and len(area.filled[row]) == 1 and is_over:
            is_spread = area.origin(row, at) == area.origin(row, at + 1) or area.origin(row, at) != (row, at)
            # Alone over the first train, it is the table's title.
            return None if at == min(self._columns) and not is_spread and len(text(area.cell(row, at))) > 2 else at
        return at

    def _number(self, train: TrainColumns, given: Fields) -> str:
        """The cell may say more: `Ångtåg 1`, `3 (lördagar)`, `5 b`."""
        if self.numbers is None or not train.number:
            return ""
        where = self.where(train)
        for at in (train.first - 1, *train.labels):
            if at in train.labels or (
                at in self.area.columns and text(self.area.cell(self.numbers, at)) == train.number
            ):
                self.area.mark(self.numbers, at, "train")
        whole = _TRAIN_WORD.sub("", text(train.number))
        if not (found := re.fullmatch(r"(?:(\D{3,}?) )?(?:nr )?([0-9]+)(?![0-9])(.*)", whole)):
            return "" if describes_trains(whole) and self._add_words(given, whole, where) else whole
        before, number, after = found[1] or "", found[2], found[3].strip(" ,()")
        if before and not self._add_words(given, before, where):
            number = f"{before} {number}"
        is_apart = found[3][:1] in (" ", ",", "(")
        if not after or self._add_letters(given, after, where) or (is_apart and self._add_words(given, after, where)):
            return number
        return number + found[3]

    def _add_letters(self, given: Fields, words: str, where: Row) -> bool:
        found = written(words)
        marks = found.marks if found and not found.times else ()
        if not marks or not all(
            not mark.isalpha() or explaining(self.draft.legend, mark, where.sheet, where.number) for mark in marks
        ):
            return False
        add_marks(given, marks, where, self.draft, stops=False)
        return True

    def _add_words(self, given: Fields, words: str, where: Row) -> Role | None:
        """Words under no heading are taken for what they can be read as."""
        draft, word = self.draft, text(words)
        if figures(word) == "clock":
            return None
        is_code = any(code.casefold() == word.casefold() for code, _ in draft.types)
        for name in ("traction", "category", "kind") if not is_code else ():
            if (choice := CHOICES[name].field(word)) and "(" not in word and (len(word) > 1 or name == "kind"):
                given.setdefault(name, choice)
                return _ROLES.get(name, "other")
        is_letter = word.islower() and len(word) == 1 and explaining(draft.legend, word, where.sheet, where.number)
        if not (is_letter or word.isdigit()) and (train_days(word, where, draft) or looks_like_days(word)):
            earlier = train_days(given.get("days", ""), where, draft)
            both = narrowed([earlier, train_days(word, where, draft)], draft.types) if earlier else None
            given["days"] = both or given.get("days", word)
            return "days"
        if self._add_letters(given, word, where):
            return "footnote"
        parts = re.split(r"\s*[\n,(]\s*|\s+", words.strip(" )"), maxsplit=1)
        for one, other in (parts, parts[::-1]) if len(parts) == 2 else ():
            if CHOICES["traction"].field(one) and self._add_words(given, other, where):
                return self._add_words(given, one, where)
        return None

    def apply_footnote_days(self, train: Train) -> None:
        """A footnote on the whole train, such as `Går endast lördagar`, gives its days."""
        draft = self.draft
        shared = [set(call.details.get("notes", ())) for call in train.calls if call.times]
        whole = {*train.details.get("notes", ()), *(set.intersection(*shared) if shared else ())}
        for letter in sorted(whole.union(*shared)):
            words = draft.footnotes.get(letter, "")
            if not re.match(r"(?i)(tåget )?(går|körs|runs|endast|only|ej|not)\b", words) and not looks_like_days(words):
                continue
            days = as_days(re.sub(r"(?i)^tåget ", "", words), draft.years, draft.types)
            earlier = train.details.get("days")
            if days and letter in whole:
                train.details["days"] = days = narrowed([days, earlier], draft.types)
                sv, en = (
                    f"Tåg {train.number} går {days} enligt fotnot {letter}.",
                    f"Train {train.number} runs {days}, by footnote {letter}.",
                )
            elif days or days_in_title(words, draft.years, draft.types) or words.lower().startswith(("går", "runs")):
                sv = f"Fotnot {letter} ändrar inte gångdagarna för tåg {train.number}. Kontrollera dem."
                en = f"Footnote {letter} does not change the running days of train {train.number}. Check them."
            else:
                continue
            draft.remark(train.row, sv, en)
