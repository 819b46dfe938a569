/** The wording in the page's language. */
export const t = (swedish, english) => (document.documentElement.lang.startsWith("en") ? english : swedish.replace(/⟨([Bb])andisposition⟩/g, possession));

/** The word of the railway's rule book. It is the only term that the scripts use. */
function possession(_, initial) {
  const word = document.body.dataset.termPossession ?? "bandisposition";
  return initial === "B" ? word[0].toUpperCase() + word.slice(1) : word;
}
