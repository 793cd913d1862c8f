-- For init.lua. Without the first line, Neovim may take a .ll file for Lifelines.
vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, { pattern = "*.ll", command = "setlocal filetype=llvm" })

local irsem = { name = "irsem", cmd = { "irsem", "lsp", "--stdio" } }

-- Shows "Run" at @main. To run it, take the code action on that line, or use :lua vim.lsp.codelens.run()
function irsem.on_attach(_, buffer)
  local refresh = function() vim.lsp.codelens.refresh({ bufnr = buffer }) end
  vim.api.nvim_create_autocmd({ "BufEnter", "InsertLeave", "CursorHold" }, { buffer = buffer, callback = refresh })
  refresh()
end

if vim.lsp.enable then -- Neovim 0.11 and later
  vim.lsp.config("irsem", vim.tbl_extend("keep", irsem, { filetypes = { "llvm" }, root_markers = { ".irsemrc", ".git" } }))
  vim.lsp.enable("irsem")
else
  local client
  vim.api.nvim_create_autocmd("FileType", {
    pattern = "llvm",
    callback = function()
      if not (client and vim.lsp.get_client_by_id(client)) then
        client = vim.lsp.start_client(vim.tbl_extend("keep", irsem, { root_dir = vim.fn.getcwd() }))
      end
      if client then
        vim.lsp.buf_attach_client(0, client)
      end
    end,
  })
end
