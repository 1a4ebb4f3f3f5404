vim.filetype.add({ extension = { sx = "sx" } })
vim.lsp.config("whack", {
  cmd = { "whack", "lsp" },
  filetypes = { "sx" },
  root_markers = { "whack_red.toml", "package.json" },
})
vim.lsp.enable("whack")
