-- Uses the server as a person would, on the file that Neovim has open, and prints what happened.
-- The file has one misspelt name, and its last `total` is a use.
local function await(what, condition)
  assert(vim.wait(120000, condition, 20), "no " .. what)
end

local function edit()
  await("diagnostic", function() return #vim.diagnostic.get(0) > 0 end)
  local problem = vim.diagnostic.get(0)[1]
  io.write(string.format("%s at line %d\n", problem.code, problem.lnum + 1))

  vim.ui.select = function(items, _, choose) choose(items[1]) end
  vim.api.nvim_win_set_cursor(0, { problem.lnum + 1, problem.col })
  vim.lsp.buf.code_action()
  await("fix", function() return vim.bo.modified and #vim.diagnostic.get(0) == 0 end)

  vim.cmd("normal! gg0")
  local use = vim.fn.search("total", "bw")
  vim.lsp.buf.definition()
  await("jump", function() return vim.fn.line(".") ~= use end)
  io.write(string.format("%s declared at line %d\n", vim.fn.expand("<cword>"), vim.fn.line(".")))

  vim.lsp.buf.rename("sum")
  await("rename", function() return vim.fn.search("sum", "nw") > 0 end)
  vim.cmd("silent write")
end

local succeeded, failure = pcall(edit)
io.write(succeeded and "" or failure .. "\n")
vim.cmd(succeeded and "qall!" or "cquit!")
