-- Runs the open program from its lens, sees its fault, and sees that go with an edit.
local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 20), "waited in vain for " .. what)
end

local function faults()
  return vim.tbl_filter(function(each) return each.code == "out-of-bounds" end, vim.diagnostic.get(0))
end

local function drive()
  wait_for("the lens", function() return #vim.lsp.codelens.get(0) > 0 end)
  vim.api.nvim_win_set_cursor(0, { vim.lsp.codelens.get(0)[1].range.start.line + 1, 0 })
  assert(#faults() == 0, "a check finds the fault already")
  vim.lsp.codelens.run()
  wait_for("the fault", function() return #faults() == 1 end)
  assert(faults()[1].lnum == 8, vim.inspect(faults()))

  vim.api.nvim_buf_set_lines(0, 0, 0, true, { "; edited" })
  wait_for("the fault to go", function() return #vim.diagnostic.get(0) == 0 end)
end

local passed, reason = pcall(drive)
if not passed then io.stderr:write(tostring(reason) .. "\n") end
vim.cmd(passed and "quitall!" or "cquit")
