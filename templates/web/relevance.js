// How well a requirement fits what the auditor says was found.

const SMALL_WORDS = ["під", "над", "для", "без", "біля", "при", "немає"];
// A finding names the fault, and a requirement the good state.
const OPPOSITES = [[/^простроч/, "строк"], [/^(застав|захаращ|загородж|заблок)/, "вільн"], [/^(несправ|злама|пошкодж)/, "справн"]];
// «Вогнегасник» and «вогнестійкий» begin alike, which counts for little.
const OF_A_BEGINNING = 0.3;

const wordsOf = (text) => text.toLowerCase().split(/[^\p{L}’']+/u).filter((word) => word.length > 2 && !SMALL_WORDS.includes(word));

function matches(words, text) {
  const has = (stem) => ` ${text.toLowerCase()}`.includes(` ${stem}`);
  const weight = (word) => {
    const beginning = word.slice(0, word.length > 7 ? 5 : word.length > 4 ? 4 : 3);
    const isSame = has(word.length > 8 ? word.slice(0, -3) : beginning) || OPPOSITES.some(([fault, state]) => fault.test(word) && has(state));
    return isSame ? 1 : has(beginning) * OF_A_BEGINNING;
  };
  return words.reduce((sum, word) => sum + weight(word), 0);
}

// Of those that fit alike, one that names this kind of place comes first.
export function relevance({ title, text }, finding, place) {
  const words = wordsOf(finding);
  return (2 * matches(words, title) + matches(words, text)) * (1 + matches(wordsOf(place), `${title} ${text}`) / 4);
}
