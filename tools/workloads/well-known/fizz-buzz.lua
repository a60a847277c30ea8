local total = 0
for pass = 0, tonumber(arg[1]) - 1 do
  local words = {}
  for i = 1, 1000 do
    local word = ""
    if i % 3 == 0 then word = word .. "fizz" end
    if i % 5 == 0 then word = word .. "buzz" end
    if word == "" then word = i + pass end
    words[i] = word
  end
  total = total + #(table.concat(words, ", ") .. ", ")
end
print(total)
