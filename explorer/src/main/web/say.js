// The page's sentences, in its locale. The English is the key of the catalogue, so it must be a
// literal, and a whole sentence or label. As in trinity.core.text.Text, each `%s` takes the next
// argument, `%2$s` the second, and `%%` is a percent sign.

/**
 * Mirrors trinity.explorer.page.Phrasebook. A page in English has none.
 * @type {{forms: number[], entries: {context: string, english: string, translations: string[]}[]}}
 */
const phrasebook = JSON.parse(
  document.getElementById("phrasebook")?.textContent ?? '{"forms": [], "entries": []}',
);

const entries = d3.index(
  phrasebook.entries,
  (entry) => entry.context,
  (entry) => entry.english,
);

/**
 * @param {string} english
 * @param {...(string | number)} parts
 */
export function say(english, ...parts) {
  return fill(translation("", english) || english, parts).join("");
}

/**
 * For words that are translated differently in different places, which `context` names.
 * @param {string} context
 * @param {string} english
 * @param {...(string | number)} parts
 */
export function sayIn(context, english, ...parts) {
  return fill(translation(context, english) || english, parts).join("");
}

/**
 * A sentence that agrees with an amount, which is its first argument.
 * @param {number} amount
 * @param {string} one
 * @param {string} many
 * @param {...(string | number)} others
 */
export function sayCount(amount, one, many, ...others) {
  const form = phrasebook.forms[amount < phrasebook.forms.length ? amount : 100 + (amount % 100)];
  const sentence = translation("", one, form) || (amount === 1 ? one : many);
  return fill(sentence, [grouped(amount), ...others]).join("");
}

/**
 * A sentence with elements in it, as the children of another.
 * @param {string} english
 * @param {...(Node | string)} parts
 */
export function sayWith(english, ...parts) {
  return fill(translation("", english) || english, parts);
}

/**
 * A number with its thousands set apart.
 * @param {number} amount
 */
export function grouped(amount) {
  const separator = sayIn("between the thousands of a number", ",");
  return amount.toLocaleString("en-US").replaceAll(",", separator);
}

/**
 * @param {string} context
 * @param {string} english
 */
function translation(context, english, form = 0) {
  return entries.get(context)?.get(english)?.translations[form];
}

/**
 * A placeholder that has no argument stays as it is, so a faulty catalogue hides no sentence.
 * @template Part
 * @param {string} sentence
 * @param {Part[]} parts
 */
function fill(sentence, parts) {
  let next = 0;
  return sentence.split(/(%%|%s|%[1-9]\$s)/).map((piece, i) => {
    if (i % 2 === 0) {
      return piece;
    }
    return piece === "%%" ? "%" : (parts[piece === "%s" ? next++ : Number(piece[1]) - 1] ?? piece);
  });
}
