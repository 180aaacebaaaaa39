local TIMEOUT_MS = 60000
local EXAMPLES = vim.fn.fnamemodify('../examples/', ':p')

-- For each language: a shipped example, and a program that prints a Russian text.
local SAMPLES = {
  { example = 'pifagor/factorial.pfg', greeting = 'greeting<<"Привет, мир";\nmain << funcdef { greeting:out >> return }\n' },
  { example = 'smile/pascal.smile', greeting = 'greeting<<func { "Привет, мир":out }\nmain << func { !:greeting }\n' },
  { example = 'u/primes.u', greeting = "++ greeting  = '(Привет, мир);\ngreeting\n" },
  { example = 'refal/calculator.ref', greeting = "greeting {  = 'Привет, мир' }\n$ENTRY Go { = <Prout <greeting>> }\n" },
}

local function request(method, params)
  params.textDocument = vim.lsp.util.make_text_document_params()
  local _, reply = next(vim.lsp.buf_request_sync(vim.fn.bufnr(), method, params, TIMEOUT_MS) or {})
  assert(reply and not (reply.err or reply.error), method .. ' gave ' .. vim.inspect(reply))
  return reply.result
end

local function command(name)
  return request('workspace/executeCommand', { command = name, arguments = { { uri = vim.uri_from_bufnr(0) } } })
end

local function eventually(what, condition)
  local deadline = vim.loop.now() + TIMEOUT_MS
  while not condition() do
    assert(vim.loop.now() < deadline, 'timed out waiting until ' .. what)
    vim.wait(50)
  end
end

local function assert_equal(actual, expected)
  assert(vim.deep_equal(actual, expected), vim.inspect(actual) .. '\nis not\n' .. vim.inspect(expected))
end

local function bytes_of(name)
  local file = assert(io.open(name, 'rb'))
  local bytes = file:read('*a')
  file:close()
  return bytes
end

local function store(name, bytes)
  local file = assert(io.open(name, 'wb'))
  file:write(bytes)
  file:close()
end

local function open(name, bytes)
  store(name, bytes)
  vim.cmd('silent edit ' .. vim.fn.fnameescape(name))
  eventually('the server has the file', function()
    local clients = vim.lsp.get_clients and vim.lsp.get_clients({ bufnr = 0 }) or vim.lsp.buf_get_clients(0)
    local _, client = next(clients)
    return client and client.initialized
  end)
end

local function text()
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), '\n') .. '\n'
end

local function press(keys)
  vim.api.nvim_feedkeys(keys, 'tx', true)
end

local function errors()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

local function shows_hint(hint)
  local whole = { start = { line = 0, character = 0 }, ['end'] = { line = 4, character = 0 } }
  return vim.inspect(request('textDocument/inlayHint', { range = whole })):find(hint, 1, true)
end

local function rename(position, name)
  local edit = request('textDocument/rename', { position = position, newName = name })
  vim.lsp.util.apply_workspace_edit(edit, 'utf-16')
end

local checks = {}

function checks.features()
  open('тест 1.pfg', 'square << funcdef x {\n  /* 😀 */ (x, y):* >> return\n}\n//> 7:square\n')
  eventually('the unknown name is reported', function()
    return #errors() > 0
  end)
  local found = errors()[1]
  assert_equal(vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col), 'y')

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
  assert_equal((definition.range or definition.targetRange).start.line, 0)
end

function checks.rename_in_a_closed_file()
  vim.fn.mkdir('project')
  store('project/tetra.json', '{"sources": ["*.pfg"]}')
  store('project/b.pfg', '\239\187\191/* 😀 */ two << const one;\r\n')
  open('project/a.pfg', 'one << const 1;\n')
  rename({ line = 0, character = 0 }, 'unit')
  vim.cmd('silent wall')
  assert_equal(bytes_of('project/b.pfg'), '\239\187\191/* 😀 */ two << const unit;\r\n')
end

function checks.old_encodings()
  for _, sample in ipairs(SAMPLES) do
    for _, encoding in ipairs({ 'cp1251', 'cp866', 'koi8-r' }) do
      local name = encoding .. sample.example:match('%.%a+$')
      local function stored(content)
        return vim.fn.iconv((content:gsub('\n', '\r\n')), 'utf-8', encoding)
      end
      open(name, stored(sample.greeting))
      assert_equal(text(), sample.greeting)

      press('gg0fмcwдруг\27')
      rename({ line = 0, character = 4 }, 'hello')
      local edited = sample.greeting:gsub('мир', 'друг'):gsub('greeting', 'hello')
      assert_equal(text(), edited)
      vim.lsp.util.apply_text_edits(request('textDocument/formatting', {}), vim.fn.bufnr(), 'utf-16')
      local formatted = text()
      assert(formatted ~= edited and formatted:gsub('%s', '') == edited:gsub('%s', ''), formatted)
      vim.cmd('silent write')
      assert_equal(bytes_of(name), stored(formatted))
    end
  end
end

function checks.run_shows_its_result()
  open('run.ref', vim.fn.iconv(SAMPLES[4].greeting, 'utf-8', 'cp1251'))
  assert_equal(command('tetra.run'), { exit = 0 })
  -- Only a newer Neovim can be asked to open the output.
  eventually('the output shows', function()
    return text() == 'Привет, мир\n' or vim.fn.execute('messages'):find('Привет, мир', 1, true)
  end)
end

function checks.typing()
  for _, sample in ipairs(SAMPLES) do
    local example = bytes_of(EXAMPLES .. sample.example)
    open('typed' .. sample.example:match('%.%a+$'), '')
    -- 0 and Ctrl+D drop the indentation that Neovim copies from the line above.
    press('i' .. example:sub(1, -2):gsub('\n', '\r0\4') .. '\27')
    assert_equal(text(), example)
  end
end

-- Neovim toggles comments since version 0.10.
if vim.fn.has('nvim-0.10') == 1 then
  function checks.comment_toggling()
    for _, sample in ipairs(SAMPLES) do
      local example = bytes_of(EXAMPLES .. sample.example)
      open('toggled' .. sample.example:match('%.%a+$'), example)
      press('Go  ) not code\27')
      local broken = text()
      assert(#command('tetra.errors') > 0)
      press('gcc')
      assert(vim.fn.getline('$'):find('^  %S+ %) not code'), vim.fn.getline('$'))
      assert_equal(command('tetra.errors'), {})
      press('gcc')
      assert_equal(text(), broken)
    end
  end
end

local folder = vim.fn.tempname() .. '/Мои программы'
vim.fn.mkdir(folder, 'p')
vim.fn.chdir(folder)

-- Neovim must quit whatever happens, or a failure would hang the build.
local passed, failed = 0, 0
local names = vim.tbl_keys(checks)
table.sort(names)
for _, name in ipairs(names) do
  local ok, problem = xpcall(checks[name], debug.traceback)
  if ok then
    passed = passed + 1
  else
    failed = failed + 1
    io.stdout:write(('\n%s: %s\n'):format(name, problem))
  end
end
local version = vim.version()
io.stdout:write(('\nNeovim %d.%d: %d passed, %d failed\n'):format(version.major, version.minor, passed, failed))
vim.cmd(failed == 0 and 'qall!' or 'cquit 1')
