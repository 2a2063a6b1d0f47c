// Starts `trinity lsp` for the languages that the manifest lists. Colour needs none of this.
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
    const choice = await vscode.window.showWarningMessage(
      `Cannot start "${command} lsp", so there is only colour. Check the paths in Trinity's settings.`,
      "Open settings",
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
