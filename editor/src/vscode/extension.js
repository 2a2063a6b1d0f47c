// Starts `trinity lsp` for the languages that the manifest lists. Colour needs none of this.
const fs = require("node:fs");
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

/** @type {LanguageClient | undefined} */
let client;

/**
 * @param {string} command the setting `trinity.command`
 * @param {string[]} files of the languages to serve beside the built-in ones
 * @returns {import("vscode-languageclient/node").Executable}
 */
function serverFor(command, files) {
  const args = ["lsp", ...files.map((file) => `--lang=${file}`)];
  if (command.endsWith(".jar")) {
    return { command: "java", args: ["-jar", command, ...args] };
  }
  // On Windows the command is a batch file, which only a shell can start.
  return process.platform === "win32"
    ? { command: `"${command}"`, args: args.map((arg) => `"${arg}"`), options: { shell: true } }
    : { command, args };
}

/**
 * The messages in the editor's language, from the files that VS Code itself reads for the manifest.
 * @param {vscode.ExtensionContext} context
 * @returns {{cannotStart: string, openSettings: string}}
 */
function messagesOf(context) {
  const tag = vscode.env.language.toLowerCase();
  const translated = [tag, tag.split("-")[0]]
    .map((name) => context.asAbsolutePath(`package.nls.${name}.json`))
    .find((file) => fs.existsSync(file));
  const file = translated ?? context.asAbsolutePath("package.nls.json");
  return JSON.parse(fs.readFileSync(file, "utf8"));
}

/** @param {vscode.ExtensionContext} context */
async function start(context) {
  await deactivate();
  const settings = vscode.workspace.getConfiguration("trinity");
  const command = settings.get("command", "trinity");
  /** @type {Record<string, string>} */
  const own = settings.get("languageFiles", {});
  const server = serverFor(command, [...new Set(Object.values(own))]);
  /** @type {{id: string}[]} */
  const languages = context.extension.packageJSON.contributes.languages;
  client = new LanguageClient("trinity", "Trinity", server, {
    documentSelector: [
      ...languages.map(({ id }) => ({ language: id })),
      ...Object.keys(own).map((extension) => ({ scheme: "file", pattern: `**/*${extension}` })),
    ],
  });
  try {
    await client.start();
  } catch {
    const messages = messagesOf(context);
    const choice = await vscode.window.showWarningMessage(
      messages.cannotStart.replace("{command}", () => command),
      messages.openSettings,
    );
    if (choice !== undefined) {
      await vscode.commands.executeCommand("workbench.action.openSettings", "trinity.");
    }
  }
}

/** @param {vscode.ExtensionContext} context */
function activate(context) {
  context.subscriptions.push(
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("trinity")) {
        void start(context);
      }
    }),
  );
  void start(context);
}

async function deactivate() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

module.exports = { activate, deactivate };
