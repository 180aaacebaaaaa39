-- Starts `tetra lsp` for Tetra's languages. Copy this file into the `plugin` folder of your Neovim
-- configuration, and put `tetra` on PATH.
local languages = { pfg = 'pifagor', smile = 'smile', u = 'u', ref = 'refal' }

local client_id

local function attach(buffer, language)
  vim.bo[buffer].filetype = language
  local client = client_id and vim.lsp.get_client_by_id(client_id)
  if not client then
    local start = vim.lsp.start or vim.lsp.start_client
    client_id = start({ name = 'tetra', cmd = { vim.fn.exepath('tetra'), 'lsp' }, root_dir = vim.fn.getcwd() })
  end
  if not client_id then
    return
  end
  vim.lsp.buf_attach_client(buffer, client_id)
  if type(vim.lsp.inlay_hint) == 'table' then
    vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
  end
end

for extension, language in pairs(languages) do
  vim.api.nvim_create_autocmd({ 'BufReadPost', 'BufNewFile' }, {
    pattern = { '*.' .. extension, '*.' .. extension:upper() },
    callback = function(event)
      attach(event.buf, language)
    end,
  })
end
