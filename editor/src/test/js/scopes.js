// Colours texts as VS Code would: node scopes.js GRAMMAR TEXTS, where TEXTS is a JSON list.
// Prints, as JSON, the innermost scope of each UTF-16 unit of each text.
const { readFileSync } = require("node:fs");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");

/**
 * @param {textmate.IGrammar} grammar
 * @param {string} text
 * @returns {string[]}
 */
function scopesOf(grammar, text) {
  let state = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const scopes = Array(line.length + 1).fill("");
    for (const token of tokens) {
      scopes.fill(token.scopes.at(-1), token.startIndex, token.endIndex);
    }
    return scopes;
  });
}

async function main() {
  const [grammarFile, textsFile] = process.argv.slice(2);
  await oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => null,
  });
  const grammar = await registry.addGrammar(
    textmate.parseRawGrammar(readFileSync(grammarFile, "utf8"), grammarFile),
  );
  /** @type {string[]} */
  const texts = JSON.parse(readFileSync(textsFile, "utf8"));
  console.log(JSON.stringify(texts.map((text) => scopesOf(grammar, text))));
}

void main();
