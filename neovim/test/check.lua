local TIMEOUT_MS = 60000

local function request(method, params)
  params.textDocument = vim.lsp.util.make_text_document_params()
  local _, reply = next(vim.lsp.buf_request_sync(0, method, params, TIMEOUT_MS) or {})
  return reply and reply.result
end

local function eventually(what, condition)
  local deadline = vim.loop.now() + TIMEOUT_MS
  while not condition() do
    assert(vim.loop.now() < deadline, 'timed out waiting until ' .. what)
    vim.wait(100)
  end
end

local function shows_hint(text)
  local whole = { start = { line = 0, character = 0 }, ['end'] = { line = 4, character = 0 } }
  return vim.inspect(request('textDocument/inlayHint', { range = whole })):find(text, 1, true)
end

local function check()
  local folder = vim.fn.tempname() .. '/Мои программы'
  vim.fn.mkdir(folder, 'p')
  vim.fn.chdir(folder)
  vim.fn.writefile({ 'square << funcdef x {', '  /* 😀 */ (x, y):* >> return', '}', '//> 7:square' }, 'тест 1.pfg')
  vim.cmd('edit ' .. vim.fn.fnameescape('тест 1.pfg'))

  local function errors()
    return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
  end
  eventually('the unknown name is reported', function()
    return #errors() > 0
  end)
  local found = errors()[1]
  assert(vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col) == 'y', vim.inspect(found))

  vim.api.nvim_buf_set_text(0, found.lnum, found.col, found.lnum, found.end_col, { 'x' })
  eventually('the edit clears the error', function()
    return #errors() == 0
  end)
  eventually('the example shows its value', function()
    return shows_hint('⇒ 49')
  end)

  local hover = request('textDocument/hover', { position = { line = 1, character = 18 } })
  assert(vim.inspect(hover):lower():find('product'), 'hover on * gave ' .. vim.inspect(hover))

  local definition = request('textDocument/definition', { position = { line = 3, character = 8 } })[1]
  assert((definition.range or definition.targetRange).start.line == 0, vim.inspect(definition))
end

-- Neovim must quit whatever happens, or a failure would hang the build.
local passed, problem = pcall(check)
io.stdout:write(passed and 'Neovim: 1 passed, 0 failed\n' or problem .. '\nNeovim: 0 passed, 1 failed\n')
vim.cmd(passed and 'qall!' or 'cquit 1')
