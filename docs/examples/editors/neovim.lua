-- For init.lua. Without the first line, Neovim may take a .ll file for Lifelines.
vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, { pattern = "*.ll", command = "setlocal filetype=llvm" })

local irsem = { name = "irsem", cmd = { "irsem", "lsp", "--stdio" } }

if vim.lsp.enable then -- Neovim 0.11 and later
  vim.lsp.config("irsem", { cmd = irsem.cmd, filetypes = { "llvm" }, root_markers = { ".irsemrc", ".git" } })
  vim.lsp.enable("irsem")
else
  local client
  vim.api.nvim_create_autocmd("FileType", {
    pattern = "llvm",
    callback = function()
      if not (client and vim.lsp.get_client_by_id(client)) then
        client = vim.lsp.start_client({ name = irsem.name, cmd = irsem.cmd, root_dir = vim.fn.getcwd() })
      end
      if client then
        vim.lsp.buf_attach_client(0, client)
      end
    end,
  })
end
