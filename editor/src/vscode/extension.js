// Starts `trinity lsp` for the languages that the manifest lists. Colour needs none of this.
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

/** @type {LanguageClient | undefined} */
let client;

/**
 * @param {string} command the setting `trinity.command`
 * @returns {import("vscode-languageclient/node").Executable}
 */
function serverFor(command) {
  if (command.endsWith(".jar")) {
    return { command: "java", args: ["-jar", command, "lsp"] };
  }
  // On Windows the command is a batch file, which only a shell can start.
  return process.platform === "win32"
    ? { command: `"${command}"`, args: ["lsp"], options: { shell: true } }
    : { command, args: ["lsp"] };
}

/** @param {vscode.ExtensionContext} context */
async function start(context) {
  await deactivate();
  const command = vscode.workspace.getConfiguration("trinity").get("command", "trinity");
  /** @type {{id: string}[]} */
  const languages = context.extension.packageJSON.contributes.languages;
  client = new LanguageClient("trinity", "Trinity", serverFor(command), {
    documentSelector: languages.map(({ id }) => ({ language: id })),
  });
  try {
    await client.start();
  } catch {
    const choice = await vscode.window.showWarningMessage(
      `Cannot start "${command} lsp", so there is only colour. Give Trinity's path in the settings.`,
      "Open settings",
    );
    if (choice !== undefined) {
      await vscode.commands.executeCommand("workbench.action.openSettings", "trinity.command");
    }
  }
}

/** @param {vscode.ExtensionContext} context */
function activate(context) {
  context.subscriptions.push(
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("trinity.command")) {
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
