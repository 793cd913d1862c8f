-- Does what a user would, in the buffer that is open: sees the finding, takes its fix, renames a value and saves.
local function wait_for(what, condition)
  assert(vim.wait(30000, condition, 20), "waited in vain for " .. what)
end

local function has_text(text)
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n"):find(text, 1, true) ~= nil
end

local function drive()
  wait_for("the finding", function() return #vim.diagnostic.get(0) > 0 end)
  local finding = vim.diagnostic.get(0)[1]
  assert(finding.code == "phi-first" and finding.lnum == 5, vim.inspect(finding))

  vim.api.nvim_win_set_cursor(0, { finding.lnum + 1, finding.col })
  vim.ui.select = function(choices, _, choose) choose(choices[1], 1) end
  vim.lsp.buf.code_action()
  wait_for("the fix", function() return has_text("join:\n  %offset") and #vim.diagnostic.get(0) == 0 end)

  vim.fn.search([[, %\zsoffset]])
  vim.lsp.buf.rename("first step")
  wait_for("the new name", function() return has_text('%"first step"') end)
  vim.cmd("write")
end

local passed, reason = pcall(drive)
if not passed then io.stderr:write(tostring(reason) .. "\n") end
vim.cmd(passed and "quitall" or "cquit")
