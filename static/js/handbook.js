// The handbook: search as you type, and the sound signals.

const SECONDS = { ".": 0.2, "-": 0.85, "=": 2.2, " ": 0.4 };
const GAP = 0.16;
const VOICES = {
  whistle: { wave: "triangle", pitches: [587, 740, 880], volume: 0.12 },
  pipe: { wave: "sine", pitches: [2350, 2385], volume: 0.08 },
  horn: { wave: "sawtooth", pitches: [392], volume: 0.12 },
};

let audio;
let playing;

function play(button) {
  const again = playing?.button === button;
  playing?.stop();
  if (again) return;

  audio ??= new AudioContext();
  audio.resume();
  const voice = VOICES[button.dataset.instrument];
  const envelope = new GainNode(audio, { gain: 0 });
  envelope.connect(audio.destination);
  let time = audio.currentTime + 0.05;
  for (const note of button.dataset.pattern) {
    if (note !== " ") {
      // Eased in and out, or each blast would click.
      envelope.gain.setTargetAtTime(voice.volume, time, 0.012);
      envelope.gain.setTargetAtTime(0, time + SECONDS[note], 0.015);
    }
    time += SECONDS[note] + GAP;
  }
  const stop = () => {
    envelope.disconnect();
    if (playing?.stop !== stop) return;
    button.setAttribute("aria-pressed", "false");
    playing = undefined;
  };
  for (const frequency of voice.pitches) {
    const tone = new OscillatorNode(audio, { type: voice.wave, frequency });
    tone.connect(envelope);
    tone.addEventListener("ended", stop);
    tone.start();
    tone.stop(time);
  }
  button.setAttribute("aria-pressed", "true");
  playing = { button, stop };
}

const lower = (text) => text.normalize("NFC").toLowerCase();
const unaccented = (text) => text.normalize("NFD").replace(/\p{M}/gu, "");

// "§ 29", "§ 57 a" and "29:2" name a place in a book. Everything else is words.
function parse(query) {
  const place = /§+\s*(\d+(?::\w+|\s?a\b)?):?|\b(\d+:\w+)/;
  const text = lower(query);
  const cited = text.match(place);
  return {
    place: (cited?.[1] ?? cited?.[2])?.replace(" ", ""),
    words: text.replace(place, " ").split(/[\s§]+/).map((word) => word.replace(/[,.:]$/, "")).filter(Boolean),
  };
}

// A number must stand alone, so that 15 does not find 1915. A word typed without å, ä and ö finds them too.
function has(text, word) {
  if (/^\d+$/.test(word)) return new RegExp(`(^|\\D)${word}(\\D|$)`).test(text);
  return text.includes(word) || unaccented(text).includes(word);
}

function search(form) {
  const found = document.getElementById("found");
  const sections = [...document.querySelectorAll("section[data-kind]")].map((element) => ({
    element,
    entries: [...element.querySelectorAll("[data-entry]")].map((entry) => ({
      element: entry,
      text: lower(`${entry.dataset.words} ${entry.textContent}`),
      places: entry.dataset.places.split(" "),
    })),
  }));

  // In a long paragraph, show only the moments that were asked for, if any were.
  function narrow(rule, { place, words }) {
    const moments = [...rule.querySelectorAll("[data-place]")];
    const wanted = moments.filter((moment) =>
      place ? moment.dataset.place === place : words.length && words.every((word) => has(lower(moment.textContent), word)),
    );
    for (const moment of moments) moment.hidden = wanted.length > 0 && !wanted.includes(moment);
  }

  function filter() {
    const { q, kind, book } = Object.fromEntries(new FormData(form));
    const query = parse(q);
    const searching = Boolean(query.place || query.words.length);
    let count = 0;
    for (const { element, entries } of sections) {
      const chosen = (!kind || element.dataset.kind === kind) && (!book || element.dataset.book === book);
      for (const { element: entry, text, places } of entries) {
        const match = chosen && (!query.place || places.includes(query.place)) && query.words.every((word) => has(text, word));
        entry.hidden = !match;
        if (match) count += 1;
        if (match && entry instanceof HTMLDetailsElement) {
          entry.open = searching;
          narrow(entry, query);
        }
      }
      element.hidden = entries.every((entry) => entry.element.hidden);
    }
    found.textContent = !count ? found.dataset.nothing : searching ? `${found.dataset.label} ${count}` : "";
  }

  const asked = new URLSearchParams(location.search);
  for (const field of form.elements) {
    field.value = asked.get(field.name) ?? "";
    if (field.selectedIndex === -1) field.selectedIndex = 0;
  }
  filter();

  form.addEventListener("input", () => {
    filter();
    scrollTo(0, 0);
    // Kept in the address, so that Back from a rule returns to the same search.
    const filled = [...new FormData(form)].filter(([, value]) => value);
    history.replaceState(null, "", filled.length ? `?${new URLSearchParams(filled)}` : location.pathname);
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    form.elements.q.blur(); // puts a phone's keyboard away
  });
}

for (const button of document.querySelectorAll(".signal-sound")) button.addEventListener("click", () => play(button));
const form = document.querySelector(".handbook-search");
if (form) search(form);
