/** Whatever has data-sounds is heard when it comes, and again until it is answered. */
const TUNES = {
  alarm: { notes: [988, 740, 988, 740], every: 3000 },
  ask: { notes: [660, 880], every: 15_000 },
};
const NOTE_SECONDS = 0.16;

let audio;
let known = new Set();
let playedAt = 0;

function play({ notes }) {
  playedAt = Date.now();
  if (navigator.userActivation?.hasBeenActive) navigator.vibrate?.(notes.map(() => 150));
  if (audio.state !== "running") return;
  notes.forEach((frequency, index) => {
    const start = audio.currentTime + index * NOTE_SECONDS;
    const tone = new OscillatorNode(audio, { frequency, type: "triangle" });
    const volume = new GainNode(audio);
    volume.gain.setValueAtTime(0.4, start).exponentialRampToValueAtTime(0.01, start + NOTE_SECONDS);
    tone.connect(volume).connect(audio.destination);
    tone.start(start);
    tone.stop(start + NOTE_SECONDS);
  });
}

function listen() {
  const sounding = [...document.querySelectorAll("main [data-sounds]")];
  const fresh = sounding.some((item) => !known.has(item.dataset.key));
  known = new Set(sounding.map((item) => item.dataset.key));
  const tune = TUNES[sounding.some((item) => item.dataset.sounds === "alarm") ? "alarm" : "ask"];
  if (sounding.length && (fresh || Date.now() - playedAt > tune.every)) play(tune);
}

export function startSound() {
  audio = new AudioContext();
  // A browser stays silent until the page has been touched, and whoever works the post must know that.
  const notice = document.getElementById("sound-off");
  audio.onstatechange = () => (notice.hidden = audio.state === "running");
  setTimeout(audio.onstatechange, 300);
  for (const gesture of ["click", "keydown"]) document.addEventListener(gesture, () => audio.resume());
  document.addEventListener("live:refreshed", listen);
  setInterval(listen, 1000);
}
