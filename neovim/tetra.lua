-- Starts `tetra lsp` for Tetra's languages. Copy this file into the `plugin` folder of your Neovim
-- configuration, and put `tetra` on PATH.
local languages = {
  pfg = { name = 'pifagor', comment = '// %s' },
  smile = { name = 'smile', comment = '// %s' },
  u = { name = 'u', comment = '" %s' },
  -- Refal's `*` starts a comment only in the first column, and Neovim would indent it.
  ref = { name = 'refal', comment = '/* %s */' },
  refi = { name = 'refal', comment = '/* %s */' },
}

-- Java's names of encodings, where Neovim has others.
local ENCODINGS = { ['windows-1251'] = 'cp1251', IBM866 = 'cp866' }
local SERVER_WAIT_MS = 20000

local client_id

local function warn(english, russian)
  vim.notify('Tetra: ' .. (vim.v.lang:match('^ru') and russian or english), vim.log.levels.WARN)
end

--- The one client for all buffers, or nil if it cannot be started.
---@return table?
local function started_client(buffer)
  if not (client_id and vim.lsp.get_client_by_id(client_id)) then
    if vim.fn.executable('tetra') == 0 then
      warn('`tetra` is not on PATH.', 'команды `tetra` нет в PATH.')
      return nil
    end
    local config = { name = 'tetra', cmd = { vim.fn.exepath('tetra'), 'lsp' }, root_dir = vim.fn.getcwd() }
    client_id = (vim.lsp.start or vim.lsp.start_client)(config, { bufnr = buffer, attach = false })
  end
  return client_id and vim.lsp.get_client_by_id(client_id)
end

--- Neovim takes a Russian code page for Latin-1, and UTF-16 with no byte-order mark for UTF-8.
--- An encoding that the user gave with `++enc` stands.
---@return boolean
local function is_misread(buffer)
  local first_line = vim.api.nvim_buf_get_lines(buffer, 0, 1, false)[1]
  return not vim.v.cmdarg:find('++enc', 1, true)
    and (vim.bo[buffer].fileencoding == 'latin1' or first_line:find('\0', 1, true) ~= nil)
end

--- Waits for the answer, so that nothing is typed into the misread text.
---@return string?
local function stored_encoding(client, buffer)
  local ready = vim.wait(SERVER_WAIT_MS, function()
    return client.initialized
  end)
  if not ready then
    return nil
  end
  local params = { command = 'tetra.encoding', arguments = { { uri = vim.uri_from_bufnr(buffer) } } }
  local reply
  if vim.fn.has('nvim-0.11') == 1 then
    reply = client:request_sync('workspace/executeCommand', params, SERVER_WAIT_MS, buffer)
  else
    reply = client.request_sync('workspace/executeCommand', params, SERVER_WAIT_MS, buffer)
  end
  local name = reply and type(reply.result) == 'table' and reply.result.encoding
  return name and (ENCODINGS[name] or name:lower())
end

local function reread(client, buffer)
  local encoding = stored_encoding(client, buffer)
  if not encoding then
    warn(
      'the encoding is unknown. Choose one, as in `:edit ++enc=cp1251`.',
      'кодировка не определена. Укажите её, например: `:edit ++enc=cp1251`.'
    )
    return
  end
  vim.api.nvim_buf_call(buffer, function()
    vim.cmd('silent edit ++bad=keep ++enc=' .. encoding)
  end)
end

local function attach(buffer, language)
  local client = started_client(buffer)
  if client and is_misread(buffer) then
    reread(client, buffer)
  end
  vim.bo[buffer].filetype = language.name
  if client then
    vim.lsp.buf_attach_client(buffer, client.id)
    if type(vim.lsp.inlay_hint) == 'table' then
      vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
    end
  end
end

local group = vim.api.nvim_create_augroup('tetra', {})
for extension, language in pairs(languages) do
  -- Neovim knows `.ref` and `.u` as other languages.
  vim.filetype.add({ extension = { [extension] = language.name } })
  vim.api.nvim_create_autocmd({ 'BufReadPost', 'BufNewFile' }, {
    group = group,
    pattern = { '*.' .. extension, '*.' .. extension:upper() },
    nested = true,
    callback = function(event)
      attach(event.buf, language)
    end,
  })
  vim.api.nvim_create_autocmd('FileType', {
    group = group,
    pattern = language.name,
    callback = function(event)
      vim.bo[event.buf].commentstring = language.comment
    end,
  })
end
