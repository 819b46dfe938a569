/** The wording in the page's language. */
export const t = (swedish, english) => (document.documentElement.lang.startsWith("en") ? english : swedish);
