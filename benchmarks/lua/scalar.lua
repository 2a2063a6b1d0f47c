local hash = 0
for i = 1, 200000000 do
  hash = (hash * 31 + i) % 1000003
end
print(hash)
