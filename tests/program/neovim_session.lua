-- What a user does in T.thy of neovim_test.py. Neovim's own client converts the positions and sends the edits.

local function await(what, condition)
  assert(vim.wait(120000, condition, 10), "waited in vain for " .. what)
end

local function press(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), "mtx", false)
end

local function popup_text()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= "" then
      return table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, false), "\n")
    end
  end
end

local function session()
  await("an error", function() return #vim.diagnostic.get(0) == 1 end)
  local fault = vim.diagnostic.get(0)[1]
  local marked = vim.fn.getline(fault.lnum + 1):sub(fault.col + 1, fault.end_col)
  assert(marked == "conjunct9", "the error marks " .. marked)

  press("2Gf9r2")
  await("the error to go", function() return #vim.diagnostic.get(0) == 0 end)

  press("K")
  await("a hover", popup_text)
  assert(popup_text():find("conjunct2", 1, true) and popup_text():find("1. ready ∧ B ⟹ B", 1, true), popup_text())

  local offered = vim.lsp.buf_request_sync(0, "textDocument/completion", vim.lsp.util.make_position_params(), 120000)
  assert(vim.inspect(offered):find('label = "conjunct1"', 1, true), vim.inspect(offered))

  vim.fn.search("ready", "b")
  press("gd")
  await("the import", function() return vim.fn.expand("%:t") == "Base.thy" end)
  assert(vim.fn.line(".") == 2 and vim.fn.expand("<cword>") == "ready", "the jump went astray")
end

local succeeded, failure = pcall(session)
io.stdout:write(succeeded and "finished" or tostring(failure))
vim.cmd(succeeded and "qall!" or "cquit!")
