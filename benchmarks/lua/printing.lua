io.stdout:setvbuf("full")
for i = 1, 15000000 do io.write(i, " ", i % 7, "\n") end
