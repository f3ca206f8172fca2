-- Writes the characters of each page that LuaTeX ships out, with a space for glue and between lines.
local out = io.open('case.out.txt', 'w')

local function walk(head, vertical)
  for item in node.traverse(head) do
    local kind = node.type(item.id)
    if kind == 'glyph' then
      out:write(utf8.char(item.char))
    elseif kind == 'disc' then
      walk(item.replace)
    elseif kind == 'glue' and (item.width > 0 or item.stretch > 0) then
      out:write(' ')
    elseif kind == 'hlist' or kind == 'vlist' then
      walk(item.head, kind == 'vlist')
      if vertical then out:write(' ') end
    end
  end
end

luatexbase.add_to_callback('pre_shipout_filter', function(box)
  walk(box.head, true)
  out:flush()
  return true
end, 'dump')
